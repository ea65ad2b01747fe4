; Installs Lavagna for one user, who need not be an administrator. package.sh runs this in the
; folder where it has put Lavagna, removals.nsh and file-types.nsh.
; The switches are /S for silence, /PATH to put lavagna-cli on the PATH, and /D=FOLDER, last.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

Name "Lavagna"
OutFile "${INSTALLER}"

!define REGISTRATION "Software\Microsoft\Windows\CurrentVersion\Uninstall\Lavagna"
!define CLASSES "Software\Classes"
!define PROGRAM "$INSTDIR\bin\lavagna.exe"

; Drafts and settings are in $LOCALAPPDATA\lavagna, which nothing here touches.
InstallDir "$LOCALAPPDATA\Programs\Lavagna"
InstallDirRegKey HKCU "${REGISTRATION}" InstallLocation

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh
!include "${HERE}/path.nsh"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Italian

LangString OpenTypes ${LANG_ENGLISH} "Open its file types with a double click"
LangString OpenTypes ${LANG_ITALIAN} "Apri i suoi tipi di file con un doppio clic"
LangString OnPath ${LANG_ENGLISH} "Put lavagna-cli on the PATH"
LangString OnPath ${LANG_ITALIAN} "Aggiungi lavagna-cli al PATH"
LangString IsRunning ${LANG_ENGLISH} "Lavagna is running. Close it, and try again."
LangString IsRunning ${LANG_ITALIAN} "Lavagna è in esecuzione. Chiudila e riprova."

; The file of a program that is running cannot be opened for writing.
!macro WAIT_UNTIL_CLOSED FILE
  ${DoWhile} ${FileExists} "${FILE}"
    ClearErrors
    FileOpen $0 "${FILE}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION $(IsRunning) /SD IDCANCEL IDCANCEL`
      Abort
    ${EndIf}
  ${Loop}
!macroend

!macro WAIT_FOR_PROGRAMS
  !insertmacro WAIT_UNTIL_CLOSED "${PROGRAM}"
  !insertmacro WAIT_UNTIL_CLOSED "$INSTDIR\bin\lavagna-cli.exe"
!macroend

!macro ANNOUNCE_FILE_TYPES
  !define /ifndef SHCNE_ASSOCCHANGED 0x08000000
  System::Call 'shell32::SHChangeNotify(i ${SHCNE_ASSOCCHANGED}, i 0, p 0, p 0)'
!macroend

Section "Lavagna"
  SectionIn RO
  !insertmacro WAIT_FOR_PROGRAMS
  ; An earlier version may have files that this one lacks.
  ReadRegStr $0 HKCU "${REGISTRATION}" InstallLocation
  ${If} $0 != ""
  ${AndIf} ${FileExists} "$0\uninstall.exe"
    ExecWait '"$0\uninstall.exe" /S _?=$0'
    Delete "$0\uninstall.exe"
    RMDir "$0"
  ${EndIf}

  SetOutPath "$INSTDIR"
  File /r "Lavagna/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  ; This is where the shortcut starts, and so where files are first looked for.
  SetOutPath "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\Lavagna.lnk" "${PROGRAM}"

  WriteRegStr HKCU "${REGISTRATION}" DisplayName "Lavagna"
  WriteRegStr HKCU "${REGISTRATION}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${REGISTRATION}" DisplayIcon "${PROGRAM}"
  WriteRegStr HKCU "${REGISTRATION}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${REGISTRATION}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${REGISTRATION}" NoModify 1
  WriteRegDWORD HKCU "${REGISTRATION}" NoRepair 1
SectionEnd

!macro FILE_TYPE EXTENSION ENGLISH ITALIAN
  ${If} $LANGUAGE = ${LANG_ITALIAN}
    WriteRegStr HKCU "${CLASSES}\Lavagna${EXTENSION}" "" "${ITALIAN}"
  ${Else}
    WriteRegStr HKCU "${CLASSES}\Lavagna${EXTENSION}" "" "${ENGLISH}"
  ${EndIf}
  WriteRegStr HKCU "${CLASSES}\Lavagna${EXTENSION}\DefaultIcon" "" "${PROGRAM},0"
  WriteRegStr HKCU "${CLASSES}\Lavagna${EXTENSION}\shell\open\command" "" '"${PROGRAM}" "%1"'
  WriteRegStr HKCU "${CLASSES}\${EXTENSION}" "" "Lavagna${EXTENSION}"
!macroend

Section $(OpenTypes)
  !include file-types.nsh
  !insertmacro ANNOUNCE_FILE_TYPES
SectionEnd

Section /o $(OnPath) PATH_SECTION
  !insertmacro ADD_TO_PATH "$INSTDIR\bin"
  WriteRegDWORD HKCU "${REGISTRATION}" OnPath 1
SectionEnd

; Whoever chose the PATH once keeps it in the next version.
Function .onInit
  ReadRegDWORD $1 HKCU "${REGISTRATION}" OnPath
  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 "/PATH" $0
  ${IfNot} ${Errors}
  ${OrIf} $1 = 1
    !insertmacro SelectSection ${PATH_SECTION}
  ${EndIf}
FunctionEnd

; An extension that another program has claimed since is left to it.
!macroundef FILE_TYPE
!macro FILE_TYPE EXTENSION ENGLISH ITALIAN
  DeleteRegKey HKCU "${CLASSES}\Lavagna${EXTENSION}"
  ReadRegStr $0 HKCU "${CLASSES}\${EXTENSION}" ""
  ${If} $0 == "Lavagna${EXTENSION}"
    DeleteRegValue HKCU "${CLASSES}\${EXTENSION}" ""
    DeleteRegKey /ifempty HKCU "${CLASSES}\${EXTENSION}"
  ${EndIf}
!macroend

Section Uninstall
  !insertmacro WAIT_FOR_PROGRAMS
  !insertmacro REMOVE_FROM_PATH "$INSTDIR\bin"
  !include file-types.nsh
  !insertmacro ANNOUNCE_FILE_TYPES
  Delete "$SMPROGRAMS\Lavagna.lnk"
  !include removals.nsh
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${REGISTRATION}"
SectionEnd
