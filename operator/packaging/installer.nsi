; The Windows installer. electron-builder's own needs plug-ins from a download, and Wine to make its uninstaller.
; It keeps that one's folder, registry keys and file names, so it upgrades the first release in place.
; electron-builder passes the definitions in. No plug-in may be used.

!if /FileExists "${NSISDIR}/Stubs/zlib-amd64-unicode"
  Target amd64-unicode
!endif
!include FileFunc.nsh
!include LogicLib.nsh

!define PROGRAM "${PRODUCT_FILENAME}.exe"
!define UNINSTALLER "Uninstall ${PRODUCT_FILENAME}.exe"
!define OWN_KEY "Software\${APP_GUID}"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\${UNINSTALL_APP_KEY}"
; Lists what was installed, so that nothing else in the folder is ever deleted.
!define LIST "installed.txt"
!define NEW "$INSTDIR\.new"
!define OLD "$INSTDIR\.old"

Name "${PRODUCT_NAME}"
Icon "${MUI_ICON}"
UninstallIcon "${MUI_ICON}"
BrandingText " "
RequestExecutionLevel user
ManifestDPIAware true
AutoCloseWindow true
ShowInstDetails nevershow
AllowSkipFiles off
InstallDir "$LOCALAPPDATA\Programs\${APP_FILENAME}"
InstallDirRegKey HKCU "${OWN_KEY}" InstallLocation
Page instfiles
UninstPage uninstConfirm
UninstPage instfiles

!macro Language NAME
  LoadLanguageFile "${NSISDIR}\Contrib\Language files\${NAME}.nlf"
!macroend
!insertmacro Language English
!insertmacro Language French
!insertmacro Language German
!insertmacro Language Japanese
!insertmacro Language Korean
!insertmacro Language Polish
!insertmacro Language PortugueseBR
!insertmacro Language Russian
!insertmacro Language SimpChinese
!insertmacro Language Spanish
!insertmacro Language TradChinese

!macro GiveUp
  MessageBox MB_ICONSTOP "${PRODUCT_NAME} is still running, or another program holds its files. Close it and try again." /SD IDOK
  SetErrorLevel 2
  Quit
!macroend

; A running program's file cannot be written. It is asked to close by its exact name, and never forced: it may be saving a token.
!macro WaitForProgramToEnd
  ${For} $R0 1 60
    ${IfNot} ${FileExists} "$INSTDIR\${PROGRAM}"
      ${Break}
    ${EndIf}
    ClearErrors
    FileOpen $R1 "$INSTDIR\${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $R1
      ${Break}
    ${ElseIf} $R0 = 4
      ExecShell "open" "$SYSDIR\taskkill.exe" '/IM "${PROGRAM}"' SW_HIDE
    ${ElseIf} $R0 = 60
      !insertmacro GiveUp
    ${EndIf}
    Sleep 500
  ${Next}
!macroend

; For each name in folder $0, moves what has that name from folder $1 to folder $2. Sets $3 to 1 if one could not be moved.
Function MoveEach
  StrCpy $3 0
  FindFirst $R0 $R1 "$0\*"
  ${DoWhile} $R1 != ""
    ${If} $R1 != "."
    ${AndIf} $R1 != ".."
    ${AndIf} ${FileExists} "$1\$R1"
      ; A virus scanner holds a new file for a moment.
      ${For} $R2 1 20
        ClearErrors
        Rename "$1\$R1" "$2\$R1"
        ${IfNot} ${Errors}
          ${Break}
        ${ElseIf} $R2 = 20
          StrCpy $3 1
        ${EndIf}
        Sleep 250
      ${Next}
    ${EndIf}
    FindNext $R0 $R1
  ${Loop}
  FindClose $R0
FunctionEnd

!macro MoveEach NAMES FROM TO
  StrCpy $0 "${NAMES}"
  StrCpy $1 "${FROM}"
  StrCpy $2 "${TO}"
  Call MoveEach
!macroend

Function NoteNewFiles
  FileOpen $R2 "$INSTDIR\${LIST}" a
  FileSeek $R2 0 END
  FindFirst $R0 $R1 "${NEW}\*"
  ${DoWhile} $R1 != ""
    ${If} $R1 != "."
    ${AndIf} $R1 != ".."
      FileWrite $R2 "$R1$\n"
    ${EndIf}
    FindNext $R0 $R1
  ${Loop}
  FindClose $R0
  FileClose $R2
FunctionEnd

Section
  ; Unpacked beside the old version, which stays whole until a few renames swap the two.
  RMDir /r "${NEW}"
  RMDir /r "${OLD}"
  SetOutPath "${NEW}"
  ClearErrors
  File /r "${PROJECT_DIR}\..\out\win-unpacked\*"
  WriteUninstaller "${NEW}\${UNINSTALLER}"
  ${If} ${Errors}
    !insertmacro GiveUp
  ${EndIf}
  SetOutPath "$INSTDIR"
  !insertmacro WaitForProgramToEnd
  Call NoteNewFiles
  CreateDirectory "${OLD}"
  !insertmacro MoveEach "${NEW}" "$INSTDIR" "${OLD}"
  ${If} $3 = 1
    !insertmacro MoveEach "${OLD}" "${OLD}" "$INSTDIR"
    !insertmacro GiveUp
  ${EndIf}
  !insertmacro MoveEach "${NEW}" "${NEW}" "$INSTDIR"
  ${If} $3 = 1
    !insertmacro GiveUp
  ${EndIf}
  RMDir /r "${OLD}"
  RMDir "${NEW}"
  ; Chromium's sandbox aborts in a folder that admits some app containers, but not ALL APPLICATION PACKAGES.
  ExecShellWait "open" "$SYSDIR\icacls.exe" '"$INSTDIR" /grant *S-1-15-2-1:(OI)(CI)(RX) /Q' SW_HIDE

  ; The name may have changed. A desktop shortcut that the player deleted stays away.
  ReadRegStr $0 HKCU "${OWN_KEY}" ShortcutName
  ${If} $0 == ""
  ${OrIf} ${FileExists} "$DESKTOP\$0.lnk"
    Delete "$DESKTOP\$0.lnk"
    CreateShortcut "$DESKTOP\${SHORTCUT_NAME}.lnk" "$INSTDIR\${PROGRAM}"
  ${EndIf}
  Delete "$SMPROGRAMS\$0.lnk"
  CreateShortcut "$SMPROGRAMS\${SHORTCUT_NAME}.lnk" "$INSTDIR\${PROGRAM}"
  ; The first release kept a copy of its installer.
  Delete "$LOCALAPPDATA\${APP_INSTALLER_STORE_FILE}"

  WriteRegStr HKCU "${OWN_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${OWN_KEY}" ShortcutName "${SHORTCUT_NAME}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "${UNINSTALL_DISPLAY_NAME}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\${PROGRAM},0"
  WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "${COMPANY_NAME}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize ${ESTIMATED_SIZE}
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1

  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 "--force-run" $1
  ${IfNot} ${Errors}
  ${OrIfNot} ${Silent}
    Exec '"$INSTDIR\${PROGRAM}"'
  ${EndIf}
SectionEnd

; The data folder, with the worlds, and the Credential Manager's entries are left alone.
Section Uninstall
  !insertmacro WaitForProgramToEnd
  FileOpen $0 "$INSTDIR\${LIST}" r
  ${Do}
    ClearErrors
    FileRead $0 $1
    StrCpy $1 $1 -1
    ${If} ${Errors}
    ${OrIf} $1 == ""
      ${Break}
    ${EndIf}
    Delete "$INSTDIR\$1"
    RMDir /r "$INSTDIR\$1"
  ${Loop}
  FileClose $0
  Delete "$INSTDIR\${LIST}"
  RMDir /r "${NEW}"
  RMDir /r "${OLD}"
  RMDir "$INSTDIR"
  Delete "$DESKTOP\${SHORTCUT_NAME}.lnk"
  Delete "$SMPROGRAMS\${SHORTCUT_NAME}.lnk"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  DeleteRegKey HKCU "${OWN_KEY}"
SectionEnd
