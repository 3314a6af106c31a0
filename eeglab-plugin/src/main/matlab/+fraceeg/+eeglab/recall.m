function value = recall(dialog, value)
%RECALL What was last entered into a dialog since the host started, or else VALUE.

if isappdata(0, ['fraceeg_' dialog])
  value = getappdata(0, ['fraceeg_' dialog]);
end
end
