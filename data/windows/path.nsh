; Editing the user's PATH. A string of NSIS would cut a long one short, so it is kept in a buffer,
; $R0, with a semicolon before and after each folder. Each character there is two bytes.
!include LogicLib.nsh
!include WinMessages.nsh

!define USER_KEY -2147483647 ; HKEY_CURRENT_USER
!define ANY_TEXT_UNEXPANDED 0x10000006
!define EXPANDABLE_TEXT 2
!define NO_SUCH_VALUE 2
!define MOST_PATH_BYTES 65536
!define BUFFER_BYTES 196608

; Leaves in $R1 whether it could be read, and in $R2 where FOLDER is in it, or 0.
!macro READ_PATH FOLDER
  System::Alloc ${BUFFER_BYTES}
  Pop $R0
  System::Call 'kernel32::lstrcpyW(p R0, w ";")'
  IntPtrOp $R2 $R0 + 2
  System::Call 'advapi32::RegGetValueW(p ${USER_KEY}, w "Environment", w "Path", \
    i ${ANY_TEXT_UNEXPANDED}, p 0, p R2, *i ${MOST_PATH_BYTES}) i .R1'
  System::Call 'kernel32::lstrlenW(p R2) i .R3'
  ${If} $R3 > 0
    System::Call 'kernel32::lstrcatW(p R0, w ";")'
  ${EndIf}
  ${If} $R1 = 0
  ${OrIf} $R1 = ${NO_SUCH_VALUE}
    StrCpy $R1 yes
  ${EndIf}
  StrCpy $R4 ";${FOLDER};"
  System::Call 'shlwapi::StrStrIW(p R0, w R4) p .R2'
!macroend

!macro WRITE_PATH
  System::Call 'kernel32::lstrlenW(p R0) i .R3'
  ${If} $R3 <= 1
    DeleteRegValue HKCU Environment Path
  ${Else}
    ; The last semicolon becomes the terminator, and the first is skipped.
    IntOp $R3 $R3 - 1
    IntOp $R3 $R3 * 2
    IntPtrOp $R2 $R0 + $R3
    System::Call '*$R2(&i2 0)'
    IntPtrOp $R2 $R0 + 2
    System::Call 'advapi32::RegSetKeyValueW(p ${USER_KEY}, w "Environment", w "Path", \
      i ${EXPANDABLE_TEXT}, p R2, i R3)'
  ${EndIf}
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

; It goes last, so that the libraries in it never hide another program's.
!macro ADD_TO_PATH FOLDER
  !insertmacro READ_PATH "${FOLDER}"
  ${If} $R1 == yes
  ${AndIf} $R2 P= 0
    StrCpy $R4 "${FOLDER};"
    System::Call 'kernel32::lstrcatW(p R0, w R4)'
    !insertmacro WRITE_PATH
  ${EndIf}
  System::Free $R0
!macroend

!macro REMOVE_FROM_PATH FOLDER
  !insertmacro READ_PATH "${FOLDER}"
  ${If} $R1 == yes
  ${AndIf} $R2 P<> 0
    StrLen $R3 ";${FOLDER}"
    IntOp $R3 $R3 * 2
    IntPtrOp $R4 $R2 + $R3
    System::Call 'kernel32::RtlMoveMemory(p R2, p R4, p ${MOST_PATH_BYTES})'
    !insertmacro WRITE_PATH
  ${EndIf}
  System::Free $R0
!macroend
