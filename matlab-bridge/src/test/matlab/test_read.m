function test_read()
formats = fullfile(getenv('SHARED'), 'data', 'formats');
exports = fullfile(getenv('SHARED'), 'data', 'exports');
expected = jsondecode(fileread(fullfile(exports, 'expected.json')), 'makeValidName', false);
for name = {'other/test_bin_raw.fif', 'other/test_1ch.gdf', 'mat/fieldtrip_CNT_raw_v73.mat', 'made/export_gz.csv.gz', 'openbci/gui_v6.txt'}
  due = expected.(name{1}).channels(1);
  R = fraceeg.read(fullfile(exports, name{1}), 'channels', {due.name});
  assert(mean(R.data(~isnan(R.data))), due.mean, 1e-6 * max(1, abs(due.mean)));
end
file = fullfile(formats, 'edf', 'edfPlusD.edf');
R = fraceeg.read(file, 'channels', {'noise', 'ramp'});
assert({size(R.data), R.srate, R.channels, R.units}, {[2, 2200], 200, {'noise', 'ramp'}, {'uV', 'uV'}});
assert({numel(R.gaps), R.events.label}, {5, 'RECORD START'});
fromStruct = fraceeg.analyze(R, 'methods', 'dfa', 'epoch', 1);
fromFile = fraceeg.analyze(file, 'methods', 'dfa', 'epoch', 1, 'channels', {'noise', 'ramp'});
assert({fromStruct.dfa, fromStruct.start, fromStruct.label}, {fromFile.dfa, fromFile.start, fromFile.label});

mixed = fraceeg.read(fullfile(formats, 'wfdb', '03700181.hea'));
assert({cellfun(@numel, mixed.data), mixed.srate}, {[300000, 75000, 75000], [500, 125, 125]});
empty = fraceeg.read(fullfile(formats, 'edf', 'SC4001EC-Hypnogram.edf'));
assert({isempty(empty.data), numel(empty.events)}, {true, 154});
hdf = fraceeg.read(fullfile(formats, 'eeglab', 'test_raw_hdf5.set'));
assert(size(hdf.data), [271, 256]);

% Octave's own reader and writer of MAT files are the reference here.
file = fullfile(formats, 'eeglab', 'bv_export_bv_txt_bin_multi_epoched_1.set');
saved = load('-mat', file);
R = fraceeg.read(file);
assert(R.data, double(saved.EEG.data(:, :)));
fs = 173.61;
for version = {'-v6', '-v7'}
  for x = {randn(3, 500), int16(99 * randn(500, 3)), single(randn(3, 100, 5)), uint8(99 * rand(1, 500))}
    eeg = x{1};
    save(version{1}, 'a.mat', 'eeg', 'fs');
    R = fraceeg.read('a.mat');
    if size(eeg, 1) == 500
      eeg = eeg.';
    end
    assert({R.data, R.srate, numel(R.gaps)}, {double(eeg(:, :)), fs, size(eeg, 3) - 1});
  end
end
save('-text', 'a.mat', 'eeg');
assert_fails('badFile', @() fraceeg.read('a.mat'), '-v7');
end
