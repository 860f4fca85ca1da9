@echo off
rem No line here is in brackets, since the folder's name may hold one.
if not exist "%~dp0app\node.exe" goto notUnpacked
if not exist "%~dp0app\start.mjs" goto notUnpacked
if "%~1"=="" goto doubleClick
"%~dp0app\node.exe" "%~dp0app\start.mjs" %*
if %errorlevel%==90 goto notUnpacked
exit /b %errorlevel%

:doubleClick
title Buswright
"%~dp0app\node.exe" "%~dp0app\start.mjs" serve
if %errorlevel%==90 goto notUnpacked
if %errorlevel%==0 exit /b 0
rem The window would close before the error could be read.
pause
exit /b 3

:notUnpacked
chcp 65001 >nul
>&2 echo The folder "app" beside this file is missing or incomplete. Unpack the whole zip, and start buswright.cmd in the unpacked folder. If node.exe vanishes, look in the quarantine of your antivirus.
>&2 echo Папки "app" рядом с этим файлом нет, или она неполная. Распакуйте архив целиком и запустите buswright.cmd из распакованной папки. Если пропадает node.exe, проверьте карантин антивируса.
>&2 echo Теки "app" поруч із цим файлом немає, або вона неповна. Розпакуйте архів повністю й запустіть buswright.cmd із розпакованої теки. Якщо зникає node.exe, перевірте карантин антивірусу.
if "%~1"=="" pause
exit /b 3
