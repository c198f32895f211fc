@echo off
rem Only ASCII here: cmd reads this file in whatever code page the console has.
setlocal DisableDelayedExpansion
title FinDsl

rem A double-click inside a zip unpacks this file alone.
if exist "%~dp0bin\findsl.exe" goto unpacked
echo Najpierw rozpakuj archiwum ZIP, a potem uruchom ten plik z rozpakowanego folderu.
echo Unpack the whole ZIP archive first, and start this file from the unpacked folder.
goto failed

:unpacked
rem Outside the program's folder, so that replacing that folder loses nothing.
set "models=%USERPROFILE%\FinDsl\models"
if not exist "%models%" mkdir "%models%"

set "language=en"
for /f "tokens=3" %%l in ('reg query "HKCU\Control Panel\International" /v LocaleName') do if "%%l"=="pl-PL" set "language=pl"

"%~dp0bin\findsl.exe" serve --models "%models%" --lang %language% %*
if "%errorlevel%"=="0" exit /b 0

:failed
rem The window would close before the message could be read.
pause
exit /b 1
