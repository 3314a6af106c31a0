function failed()
%FAILED Show the error that has just ended a menu entry, unless the user cancelled it.

[message, identifier] = lasterr(); %#ok<LERR> A callback's catch would leave its variable among the user's.
if ~strcmp(identifier, 'fraceeg:cancelled')
  fraceeg.eeglab.complain(message);
end
end
