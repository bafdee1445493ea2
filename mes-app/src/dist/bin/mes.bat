@echo off
rem Runs MES from the jars in ..\lib. JAVA_OPTS goes to the JVM.
setlocal
set "MES_JAVA=java"
if defined JAVA_HOME set "MES_JAVA=%JAVA_HOME%\bin\java"
"%MES_JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.mes.app.Main %*
exit /b %ERRORLEVEL%
