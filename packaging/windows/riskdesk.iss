; Inno Setup 6.3 or later. After the PyInstaller build: iscc /DVersion=1.0.0 packaging\windows\riskdesk.iss

[Setup]
AppId=Riskdesk
AppName=Riskdesk
AppVersion={#Version}
DefaultDirName={autopf}\Riskdesk
DisableProgramGroupPage=yes
; Students seldom have an administrator's password.
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
ChangesAssociations=yes
UninstallDisplayIcon={app}\riskdeskw.exe
OutputDir=..\..\dist
OutputBaseFilename=riskdesk-{#Version}-setup
SolidCompression=yes
WizardStyle=modern

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "ru"; MessagesFile: "compiler:Languages\Russian.isl"

[CustomMessages]
en.Project=Riskdesk project
ru.Project=Проект Riskdesk

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"; Flags: unchecked

[InstallDelete]
; Modules are found by name, so one left over from an earlier version would be loaded.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "..\..\dist\riskdesk\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\Riskdesk"; Filename: "{app}\riskdeskw.exe"
Name: "{autodesktop}\Riskdesk"; Filename: "{app}\riskdeskw.exe"; Tasks: desktopicon

[Registry]
Root: HKA; Subkey: "Software\Classes\.riskdesk"; ValueType: string; ValueData: "Riskdesk.Project"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\Riskdesk.Project"; ValueType: string; ValueData: "{cm:Project}"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\Riskdesk.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\riskdeskw.exe,0"
Root: HKA; Subkey: "Software\Classes\Riskdesk.Project\shell\open\command"; ValueType: string; ValueData: """{app}\riskdeskw.exe"" ""%1"""

[Run]
Filename: "{app}\riskdeskw.exe"; Description: "{cm:LaunchProgram,Riskdesk}"; Flags: nowait postinstall skipifsilent

[UninstallDelete]
Type: filesandordirs; Name: "{app}\_internal"
