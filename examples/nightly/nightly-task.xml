<?xml version="1.0"?>
<!-- Change the paths, then: schtasks /Create /TN crossing-rig-nightly /XML nightly-task.xml /RU USER /RP -->
<Task version="1.2" xmlns="http://schemas.microsoft.com/windows/2004/02/mit/task">
  <RegistrationInfo>
    <Description>Nightly regression of the bench crossing</Description>
  </RegistrationInfo>
  <Triggers>
    <CalendarTrigger>
      <StartBoundary>2026-01-01T21:00:00</StartBoundary>
      <ScheduleByDay>
        <DaysInterval>1</DaysInterval>
      </ScheduleByDay>
    </CalendarTrigger>
  </Triggers>
  <Settings>
    <MultipleInstancesPolicy>IgnoreNew</MultipleInstancesPolicy>
    <DisallowStartIfOnBatteries>false</DisallowStartIfOnBatteries>
    <StopIfGoingOnBatteries>false</StopIfGoingOnBatteries>
    <!-- The plan's budget ends the run. The scheduler's own limit would end its guardian too. -->
    <AllowHardTerminate>false</AllowHardTerminate>
    <ExecutionTimeLimit>PT0S</ExecutionTimeLimit>
    <!-- A missed night is not made up, as somebody may be working on the bench by then. -->
    <StartWhenAvailable>false</StartWhenAvailable>
    <WakeToRun>true</WakeToRun>
    <!-- A task's default of 7 is below normal, which could starve the sample pump. -->
    <Priority>4</Priority>
  </Settings>
  <Actions>
    <Exec>
      <Command>C:\crossing\nightly.cmd</Command>
      <WorkingDirectory>C:\crossing</WorkingDirectory>
    </Exec>
  </Actions>
</Task>
