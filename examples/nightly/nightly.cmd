@echo off
rem Task Scheduler shows one exit code, so this gives that of the last command that was not 0.
set PATH=%~dp0.venv\Scripts;%PATH%
set RESULT=0
rig run nightly --crossing crossing.yaml --bench bench.yaml --particulars unit.yaml >> nightly.log 2>&1
if %ERRORLEVEL% neq 0 set RESULT=%ERRORLEVEL%
rig safe --bench bench.yaml --check >> nightly.log 2>&1
if %ERRORLEVEL% neq 0 set RESULT=%ERRORLEVEL%
rig history --strict >> nightly.log 2>&1
if %ERRORLEVEL% neq 0 set RESULT=%ERRORLEVEL%
exit /b %RESULT%
