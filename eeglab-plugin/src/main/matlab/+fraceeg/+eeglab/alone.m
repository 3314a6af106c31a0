function [com, S] = alone(name)
%ALONE Run a declared command that needs no dataset, and print its answer.

host = fraceeg.internal.host();
if exist('eeg_getversion', 'file')
  host = ['EEGLAB ' eeg_getversion() ' in ' host];
end
S = fraceeg.internal.command(name, {host});
fprintf('%s', S.text);
com = ['pop_fraceeg_' name '();'];
end
