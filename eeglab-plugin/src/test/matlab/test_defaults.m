start_eeglab;
EEG = pop_loadset('eeglab_data.set', SAMPLES);
EEG.chanlocs = readlocs(fullfile(SAMPLES, 'eeglab_chan32.locs'));
[ALLEEG, EEG, CURRENTSET] = eeg_store(ALLEEG, EEG);
eeglab('redraw');
click('tools', 'Analyze...', {'analyze'});
drawn('first');
T = EEG.etc.fraceeg;
warned = any(cat(3, false(size(T.mfdfa.h2)), T.warnings(~cellfun('isempty', {T.warnings.where})).where), 3);
printf('Rows with a warning: %.3f\n', mean(warned(:)));
assert(mean(warned(:)) <= 0.15);
click('tools', 'Compare states...', {'Compare', 'shot', 'compare-dialog'});
shown = drawn('positions');
has(lower(shown), 'position 2');
has(shown, 'false discovery rate');
has(shown, 'PO8');
finding('compare-finding');
assert(sort([FRACEEG.tests.state(1), FRACEEG.tests.reference(1)]), {'1', '2'});

click('tools', 'Analyze...', {'analyze', 'mode', 'An epoch from each event', 'epoch', '2', 'field', 'position', 'map', 0});
squares = EEG.event(~cellfun('isempty', {EEG.event.position}));
[~, nearest] = min(abs(([squares.latency].' - 1) / 128 - EEG.etc.fraceeg.start));
assert(str2double(EEG.etc.fraceeg.label), [squares(nearest).position]);
click('plot', 'Fit and spectrum of a channel...', {'fit', 'epoch', '5'});
has(drawn('fit-onset'), sprintf('width %.2f', EEG.etc.fraceeg.mfdfa.width(1, 5)));

click('tools', 'Check a channel...', {'Check', 'channel', 'Cz', 'timeRange', '0 60'});
has(finding('verdict'), 'report h(2), not the width');
press('Analyze with these settings...', {'analyze', 'shot', 'advised'});
has(drawn('advised-map'), caption_of('mfdfa_h2'));
assert(~any(strncmp(EEG.etc.fraceeg.channels, 'EOG', 3)));
% The advice is not offered for other data, and the epoch holds enough samples at the recipe's rate.
other = fraceeg.eeglab.analysisState(setfield(EEG, 'data', -EEG.data), false);
assert({other.preset, other.scaleRange}, {'eeg', ''});
assert(getfield(fraceeg.eeglab.analysisState(setfield(EEG, 'srate', 500), true), 'epoch'), '8');
assert(EEG.etc.fraceeg.settings.scaleRange(:), FRACEEG.analysis.scaleRange(:), 1e-12);
assert(all(isfinite(EEG.etc.fraceeg.mfdfa.h2(:))));
click('tools', 'Analyze...', {'analyze', 'map', 0});
assert(numel(EEG.etc.fraceeg.earlier), 2);
click('tools', 'Analyze...', {'analyze', 'defaults', []});
assert(EEG.etc.fraceeg.settings, T.settings);
press_ok({});

click('tools', 'Sweep rates and epochs...', {'Sweep', 'shot', 'sweep-dialog'});
drawn('sweep');
assert(nnz(isfinite(FRACEEG.effects.effect)) >= 9);

% Study has left its own features in the dataset.
click('tools', 'Analyze...', {'analyze', 'defaults', []});
assert(EEG.etc.fraceeg.settings, T.settings);

% After a cut the old epochs no longer match the events. A script is refused, and the menu computes again.
[ALLEEG, EEG, CURRENTSET] = eeg_store(ALLEEG, pop_select(EEG, 'notime', [0, 37]), CURRENTSET);
assert_fails('dataChanged', @() pop_fraceeg_compare(EEG, 'by', 'position'), 'refresh');
assert_fails('dataChanged', @() pop_fraceeg_plot(EEG, 'type', 'fit'), 'refresh');
click('tools', 'Compare states...', {'out of date', 'shot', 'stale', 'action', []});
assert(numel(EEG.etc.fraceeg.start), 29);
click('tools', 'Compare states...', {'out of date'}, {'Compare', 'by', 'position'});
drawn('refreshed');
[~, fresh] = pop_fraceeg_compare(pop_fraceeg(setfield(EEG, 'etc', struct()), T.settings), 'by', 'position');
assert(FRACEEG.tests.t, fresh.tests.t);
assert(isequaln(ALLEEG.etc, EEG.etc));

delete('features.csv');

[ALLEEG, EEG, CURRENTSET] = eeg_store([], pop_loadset('eeglab_data_epochs_ica.set', SAMPLES));
eeglab('redraw');
click('tools', 'Analyze...', {'analyze', 'map', 0});
assert(unique(EEG.etc.fraceeg.label), {'square'});
press_ok({});
EEG.reject.rejmanual = (1:80) == 3;
EEG = pop_fraceeg(EEG, 'preset', 'eeg', 'epoch', 'trials', 'labelColumn', 'position');
assert(str2double(EEG.etc.fraceeg.label), [EEG.event(abs(mod([EEG.event.latency], EEG.pnts) - 129) < 1).position]);
assert(all(isnan(EEG.etc.fraceeg.mfdfa.h2(:, 3))) && any(strcmp({EEG.etc.fraceeg.warnings.code}, 'markedTrials')));

% A file gives the same as the dataset that is loaded from it, and a flagged component has no values.
EEG = pop_select(EEG, 'trial', 1:6);
EEG.reject.rejmanual = (1:6) == 3;
EEG.reject.gcompreject = (1:size(EEG.icaweights, 1)) == 2;
EEG = pop_saveset(EEG, 'filename', 'marked.set', 'filepath', pwd);
for reject = {'none', 'marked', 'auto'}
  settings = {'methods', 'dfa', 'epoch', 3, 'reject', reject{1}};
  fromFile = fraceeg.analyze(fullfile(pwd, 'marked.set'), settings{:});
  loaded = pop_fraceeg(pop_loadset('marked.set', pwd), settings{:});
  assert(isequaln(loaded.etc.fraceeg.dfa.hurst, fromFile.dfa.hurst));
  assert(all(isnan(fromFile.dfa.hurst(:, 3))), ~strcmp(reject{1}, 'none'));
  assert(any(strcmp({loaded.etc.fraceeg.warnings.code}, 'markedComponents')));
end
held = fraceeg.analyze(fraceeg.read(fullfile(pwd, 'marked.set')), settings{:});
assert(isequaln(held.dfa.hurst, fromFile.dfa.hurst));
EEG = pop_fraceeg(EEG, 'components', 1:3, 'methods', 'dfa', 'epoch', 3, 'reject', 'marked');
assert(isnan(EEG.etc.fraceeg.dfa.hurst(:, 1)).', [false, true, false]);
