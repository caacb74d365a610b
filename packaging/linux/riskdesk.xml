<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-riskdesk">
    <comment>Riskdesk project</comment>
    <comment xml:lang="ru">Проект Riskdesk</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="riskdesk"/>
    <glob pattern="*.riskdesk"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="RSKD"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
