@echo off
rem No line here is in brackets, since the folder's name may hold one.
if not exist "%~dp0app\node.exe" goto notUnpacked
if "%~1"=="" goto doubleClick
"%~dp0app\node.exe" "%~dp0app\out\main\cli.js" %*
exit /b %errorlevel%

:doubleClick
title Buswright
"%~dp0app\node.exe" "%~dp0app\out\main\cli.js" serve
if %errorlevel%==0 exit /b 0
rem The window would close before the error could be read.
pause
exit /b 3

:notUnpacked
chcp 65001 >nul
>&2 echo The folder "app" is not beside this file. Unpack the whole zip, and start buswright.cmd in the unpacked folder.
>&2 echo Рядом с этим файлом нет папки "app". Распакуйте архив целиком и запустите buswright.cmd из распакованной папки.
>&2 echo Поруч із цим файлом немає теки "app". Розпакуйте архів повністю й запустіть buswright.cmd із розпакованої теки.
if "%~1"=="" pause
exit /b 3
