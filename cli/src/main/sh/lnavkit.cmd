@echo off
rem Runs the lnavkit jar on Windows. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion
for %%J in (java.exe) do set "LNAVKIT_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "LNAVKIT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined LNAVKIT_JAVA if exist "%LNAVKIT_JAVA%" goto run
>&2 echo lnavkit: Java 17 or later is needed. Install it, or set JAVA_HOME.
exit /b 2

:run
"%LNAVKIT_JAVA%" -XX:InlineSmallCode=1000 -XX:FreqInlineSize=120 -XX:Tier4InvocationThreshold=30000 -XX:Tier4CompileThreshold=90000 -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\lnavkit.jar" %*
exit /b %ERRORLEVEL%
