function forgetMonitor(id)
%FORGETMONITOR Release a monitor. One that is still running ends, and writes its report.

fault = fraceeg.internal.call(struct('op', 'monitor', 'step', 'forget', 'id', id));
if ~isempty(fault)
  warning('fraceeg:io', '%s', fault);
end
end
