function remember(dialog, value)
%REMEMBER Keep what was entered into a dialog, for fraceeg.eeglab.recall.

setappdata(0, ['fraceeg_' dialog], value);
end
