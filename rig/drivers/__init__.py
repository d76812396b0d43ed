"""The DAQ and the SCPI instruments, behind small protocols."""
