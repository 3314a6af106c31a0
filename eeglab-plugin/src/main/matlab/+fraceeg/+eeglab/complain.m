function complain(message)
%COMPLAIN Show an error in a dialog, as EEGLAB does.

message = regexprep(message, '^Error using [^\n]*\n', '');
fprintf(2, 'FracEEG: %s\n', message);
fraceeg.eeglab.notice('FracEEG: error', {message});
end
