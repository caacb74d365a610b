#!/bin/sh
# Adds Riskdesk to this user's menu, and opens .riskdesk files with it: install.sh PATH-OF-THE-PROGRAM
set -eu
here=$(dirname "$(realpath "$0")")
program=$(realpath "${1:?give the path of the riskdesk program}")
data=${XDG_DATA_HOME:-$HOME/.local/share}
icon=$here/riskdesk.svg
[ -f "$icon" ] || icon=$here/../../resources/icons/riskdesk.svg

install -Dm644 "$icon" "$data/icons/hicolor/scalable/apps/riskdesk.svg"
install -Dm644 "$here/riskdesk.xml" "$data/mime/packages/riskdesk.xml"
mkdir -p "$data/applications"
{ grep -v '^Exec=' "$here/riskdesk.desktop"; printf 'Exec="%s" %%f\n' "$program"; } >"$data/applications/riskdesk.desktop"
update-mime-database "$data/mime"
update-desktop-database "$data/applications"
