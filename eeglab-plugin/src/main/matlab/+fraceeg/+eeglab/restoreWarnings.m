function restoreWarnings(before)
%RESTOREWARNINGS Put the states of all warnings back to what warning() gave BEFORE.

warning('on', 'all');
warning(before);
end
