function in_eeglab(home)
% The plugin in an EEGLAB that finds it among its plugins, in the language that MATLAB and Octave share.
% Dialogs wait for a user, so this takes the way of scripts, and then opens the window of a finding.
addpath(home);
evalin('base', 'eeglab;');
assert(isscalar(findall(0, 'Tag', 'fraceeg tools')));
samples = fullfile(home, 'sample_data');
EEG = pop_loadset('eeglab_data.set', samples);
EEG.chanlocs = readlocs(fullfile(samples, 'eeglab_chan32.locs'));
EEG = pop_fraceeg(EEG, 'preset', 'eeg', 'epoch', 8);
assert(isequal(size(EEG.etc.fraceeg.mfdfa.width), [30, 29]));
for type = {'scalp', 'fit', 'time', 'image'}
  [~, fig] = pop_fraceeg_plot(EEG, 'type', type{1});
  drawnow();
  close(fig);
end
[~, S] = pop_fraceeg_compare(EEG, 'by', 'position', 'features', 'h2', 'plot', true);
assert(numel(S.tests.t) == 30);
fraceeg.eeglab.showAnswer('compare', S, '', {});
assert(isscalar(findall(0, 'Tag', 'fraceeg finding')));

EEG = pop_fraceeg(pop_select(EEG, 'notime', [0, 40]), 'refresh', true);
assert(numel(EEG.etc.fraceeg.start) == 24);
file = [tempname, '.csv'];
pop_fraceeg_export(EEG, 'file', file);
delete(file);
end
