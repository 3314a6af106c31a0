start_eeglab;
assert(isempty([enabled('tools'), enabled('plot')]));
assert(abs(MFDFA1(randn(1, 8000), [16, 32, 64, 128], 2, 1) - 0.5) < 0.1);
EEG = pop_loadset('eeglab_data.set', SAMPLES);
EEG.chanlocs = readlocs(fullfile(SAMPLES, 'eeglab_chan32.locs'));
[ALLEEG, EEG, CURRENTSET] = eeg_store(ALLEEG, EEG);
eeglab('redraw');
FRESH = EEG;
assert(isempty(enabled('plot')) && ~any(strcmp(enabled('tools'), 'Export table...')));

click('tools', 'Analyze...', {'analyze', 'cancel', []});
assert(isequaln(EEG, FRESH));
click('tools', 'Analyze...', {'analyze', 'shot', 'analyze'});
has(drawn('scalp'), caption_of('mfdfa_width'));
has(finding('analyze-finding'), 'Set "Reject artefacts" to');

assert(size(EEG.etc.fraceeg.mfdfa.width), [30, 29]);
assert(EEG.etc.fraceeg.settings.preset, 'eeg');
% The fit opens on an epoch that counts, and says so of one that does not.
[channel, rejected] = find(isnan(EEG.etc.fraceeg.mfdfa.width), 1);
press('Look at a fit...', {'fit', 'channel', EEG.etc.fraceeg.channels{channel}});
has(drawn('fit-first'), sprintf('epoch %d,', find(~isnan(EEG.etc.fraceeg.mfdfa.width(channel, :)), 1)));
pop_fraceeg_plot(EEG, 'type', 'fit', 'channel', channel, 'epoch', rejected);
has(drawn('fit-rejected'), 'This epoch was rejected');
assert(isequaln(ALLEEG.etc, EEG.etc) && isequal(EEG.data, FRESH.data) && strcmp(EEG.saved, 'no'));

click('tools', 'Analyze...', ...
  {'analyze', 'methods', {'mfdfa', 'higuchi'}, 'preset', 'none', 'epoch', '10', 'parameters', [], 'preprocessing', [], ...
    'more', [], 'pick', [], 'events', 'square', 'map', 0, 'step', 'soon'}, ...
  {'mfdfa', 'shot', 'parameters', 'order', 'two'}, {'order must be', 'shot', 'error'}, ...
  {'mfdfa', 'order', '2', 'q', '-3:3'}, {'higuchi', 'kmax', '8'}, ...
  {'preprocessing', 'shot', 'preprocessing', 'highpass', '0.5'}, {'details', 'shot', 'details', 'cancel', []}, ...
  {'choose', 'names', {'Fz', 'Cz', 'Pz', 'Oz'}, 'shot', 'choose'}, ...
  {'step must be'}, {'analyze', 'step', '5'});
T = EEG.etc.fraceeg;
assert(isequal({T.settings.mfdfa.order, T.settings.mfdfa.q, T.settings.higuchi.kmax, T.settings.highpass}, {2, -3:3, 8, 0.5}));
assert(T.settings.kernel, getenv('EXPECTED_KERNEL'));
assert(T.channels, {'Fz', 'Cz', 'Pz', 'Oz'});
assert(all(strcmp(T.label, 'square')) && T.start(2) == 5 && numel(T.earlier) == 1);

click('plot', 'Scalp map...', {'scalp map', 'analysis', '1', 'feature', 'mfdfa_h2', 'shot', 'plot'});
has(drawn('scalp-h2'), caption_of('mfdfa_h2'));
click('plot', 'Fit and spectrum of a channel...', {'fit', 'channel', 'Cz', 'epoch', '3', 'shot', 'plot-fit'});
has(drawn('fit'), sprintf('width %.2f', T.mfdfa.width(2, 3)));
click('plot', 'Feature over time...', {'time', 'feature', 'higuchi_dimension', 'channel', 'Oz', 'shot', 'plot-time'});
assert(any(cellfun(@(y) isequal(y, T.higuchi.dimension(4, :)), get(findobj('Type', 'line'), 'YData'))));
has(drawn('time'), 'Oz');
click('plot', 'Channel by time image...', {'image', 'analysis', '1', 'feature', 'mfdfa_h2'});
has(drawn('image'), caption_of('mfdfa_h2'));
click('tools', 'MFDFA1...', {'MFDFA1', 'channel', 'Cz', 'shot', 'mfdfa1-dialog', 'scale', '16 32 64 128', 'q', '-2:2'});
has(drawn('mfdfa1'), 'q-order Hurst');
assert(EEG.etc.fraceeg.MFDFA1{1}.Hq, MFDFA1(EEG.data(14, :), [16, 32, 64, 128], -2:2, 1));
click('tools', 'MFDFA2...', {'MFDFA2', 'timeRange', '0 60', 'shot', 'mfdfa2-dialog'});
drawn('mfdfa2');
assert(EEG.etc.fraceeg.MFDFA2{1}.Ht, MFDFA2(EEG.data(1, 1:7680), 7:2:17, 1));
click('tools', 'Check a channel...', {'Check', 'channel', 'Oz', 'timeRange', '0 60', 'plot', 1, 'shot', 'check'});
has(finding('verdict'), 'oscillation at 10 Hz');
has(drawn('band'), 'Spectrum');
click('tools', 'Help');
has(finding('help', 'fraceeg help'), 'Hurst');
click('tools', 'Export table...', {'export', 'file', 'features.csv', 'shot', 'export'});
click('tools', 'Export table...', {'export'}, {'exists'});
assert(csv_column('features.csv', 'mfdfa_width'), T.mfdfa.width(:));

% The progress bar's Cancel.
before = EEG;
set(0, 'DefaultUicontrolCreateFcn', ...
  'if strcmp(get(gcbf, ''Tag''), ''waitbar''), eval(get(gcbo, ''Callback'')); end');
click('tools', 'Analyze...', {'analyze', 'methods', 'wtmm'});
set(0, 'DefaultUicontrolCreateFcn', 'remove');
assert(isequaln(EEG, before) && isempty(findall(0, 'Tag', 'waitbar')));

replay;
EEG = pop_saveset(EEG, 'filename', 'kept.set', 'filepath', pwd);
loaded = pop_loadset('kept.set');
assert(isequaln(loaded.etc.fraceeg, made{1}));
pop_fraceeg_plot(loaded, 'type', 'image');
assert(isempty(strfind(drawn('unchanged'), 'changed')));
loaded = pop_reref(loaded, []);
warning('off', 'all');
pop_fraceeg_plot(loaded, 'type', 'scalp', 'analysis', 1);
assert(warning('query', 'any:other').state, 'off');
has(drawn('changed'), 'The data has changed');
loaded.chanlocs = [];
pop_fraceeg_plot(pop_fraceeg(loaded, 'epoch', 8), 'type', 'scalp');
has(drawn('no-locations'), 'Channel locations');
