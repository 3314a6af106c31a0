ON_DISK = true;
start_eeglab;
files = dir(fullfile(getenv('RECORDINGS'), '*.edf'));
commands = cell(1, numel(files));
for k = 1:numel(files)
  recording = fraceeg.read(fullfile(files(k).folder, files(k).name));
  one = eeg_emptyset();
  [one.data, one.srate, one.chanlocs] = deal(recording.data, recording.srate, struct('labels', recording.channels));
  [one.nbchan, one.pnts] = size(one.data);
  one.trials = 1;
  name = strrep(files(k).name, '.edf', '.set');
  pop_saveset(eeg_checkset(one), 'filename', name, 'filepath', pwd, 'savemode', 'twofiles');
  commands{k} = {'index', k, 'load', fullfile(pwd, name), 'subject', name(8:9), 'condition', name(11)};
end
[STUDY, ALLEEG] = std_editset([], [], 'name', 'arithmetic', 'updatedat', 'off', 'commands', commands);
CURRENTSTUDY = 1;
EEG = ALLEEG;
CURRENTSET = 1:numel(EEG);
eeglab('redraw');

click('tools', 'Study...', {'Study', 'shot', 'study-dialog'}, {'people, each in', 'shot', 'study-understood-arithmetic'});
has(drawn('study'), 'Rings: corrected p < 0.05');
% EEGLAB holds the samples in single precision.
assert(FRACEEG.tests.t, csv_column('cli/compare.csv', 't'), 1e-3);
assert(FRACEEG.tests.t_fwer, csv_column('cli/compare.csv', 't_fwer'), 1e-3);
table = fileread('fraceeg-study/compare.csv');
delete('fraceeg-study/compare.csv');
finding('study-finding');
eval(ALLCOM{2});
drawn('replayed');
assert(fileread('fraceeg-study/compare.csv'), table);
has(fileread('fraceeg-study/report.html'), 'The states differ');
