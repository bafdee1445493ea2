@echo off
rem Runs MES on the module path. JAVA_OPTS goes to the JVM.
setlocal
set "MES_JAVA=java"
if defined JAVA_HOME set "MES_JAVA=%JAVA_HOME%\bin\java"
"%MES_JAVA%" %JAVA_OPTS% -p "%~dp0..\lib" -m org.mes.app/org.mes.app.Main %*
exit /b %ERRORLEVEL%
