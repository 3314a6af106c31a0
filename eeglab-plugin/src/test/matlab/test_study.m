ON_DISK = true;
start_eeglab;
whole = pop_loadset('eeglab_data.set', SAMPLES);
pop_saveset(pop_select(whole, 'time', [0, 100]), 'filename', 'a.set', 'filepath', pwd, 'savemode', 'twofiles');
pop_saveset(pop_select(whole, 'notime', [50, 170]), 'filename', 'b.set', 'filepath', pwd, 'savemode', 'twofiles');
[STUDY, ALLEEG] = std_editset([], [], 'name', 'two', 'updatedat', 'off', 'commands', {
  {'index', 1, 'load', fullfile(pwd, 'a.set'), 'subject', 'S1', 'group', 'young', 'condition', 'rest', 'session', 1}, ...
  {'index', 2, 'load', fullfile(pwd, 'b.set'), 'subject', 'S2', 'group', '=old', 'condition', 'task', 'session', 2}});
CURRENTSTUDY = 1;
EEG = ALLEEG;
CURRENTSET = 1:2;
eeglab('redraw');
FRESH = EEG;
assert(ischar(EEG(1).data));
files = {fileread('a.set'), fileread('b.fdt')};
assert(~any(strcmp(enabled('tools'), 'Compare states...')));
click('tools', 'Study...', {'Study', 'by', 'group', 'out', 'whole', 'more', []}, {'more settings', 'shot', 'study-more'}, ...
  {'1 young and 1 =old, different people; 30 channels at 128 Hz', 'shot', 'study-understood'});
drawn('study');
assert(unique(FRACEEG.features.subject), {'S1'; 'S2'});
assert(numel(unique(FRACEEG.features.channel)), 30);
has(fileread('whole/report.html'), 'too few subjects');
assert(ischar(ALLEEG(2).data));
confirm_recursive_rmdir(false);
rmdir('whole', 's');
click('tools', 'Analyze...', {'analyze', 'which', '1 2 3 4 5 6 7 8', 'shot', 'analyze-study'});
has(drawn('pooled'), 'Mean of 2 datasets');
assert(ischar(ALLEEG(2).data) && isequal(files, {fileread('a.set'), fileread('b.fdt')}));
assert(any(ALLEEG(2).etc.fraceeg.start > 50 & ALLEEG(2).etc.fraceeg.start < 50.1 | ALLEEG(2).etc.fraceeg.start == 50));
click('tools', 'Export table...', {'export'});
table = fileread('features.csv');
has(table, 'file,subject,group,condition,session,channel,start_s');
has(table, 'a.set,S1,young,rest,1,');
has(table, 'b.set,S2,''=old,task,2,');
click('tools', 'Compare states...', {'Compare', 'by', 'condition', 'pick_features', [], 'pick_states', []}, ...
  {'features', 'names', 'mfdfa_h2'}, {'states', 'names', {'rest', 'task'}});
has(drawn('compare'), 'Effect size');
assert(unique([FRACEEG.tests.unit, FRACEEG.tests.feature]), {'mfdfa_h2'; 'subjects'});
click('tools', 'Train a classifier...', {'Train', 'by', 'condition', 'model', 'model.json', 'more', [], 'shot', 'train-dialog'}, ...
  {'more settings', 'group', 'epoch', 'trees', '10', 'overwrite', 1});
has(drawn('train'), 'ROC');
replay;

assert(fileread('features.csv'), table);
pop_fraceeg_plot(ALLEEG, 'type', 'time', 'dataset', 2);
drawn('second');
cellfun(@(name) rmappdata(0, name), strcat('fraceeg_', {'study', 'compare', 'train'}));
press_ok({'Export table...', 'exists', 'Train a classifier...', 'more recordings'});

STUDY = [];
CURRENTSTUDY = 0;
[ALLEEG, EEG, CURRENTSET] = eeg_store([], whole);
eeglab('redraw');
click('tools', 'Time course...', {'Time course', 'baseline', '0 60', 'shot', 'timecourse-dialog'});
has(drawn('timecourse'), 'Change from the baseline');
EEG = whole;
click('tools', 'Predict episodes...', {'Predict', 'model', 'model.json', 'shot', 'predict-dialog'});
has(drawn('predict'), 'Probability');
added = strncmp({EEG.event.type}, 'predicted_', 10);
assert(nnz(~added) == numel(whole.event) && sum([EEG.event(added).duration]) == 29 * 1024);
assert(numel(getfield(pop_fraceeg_predict(EEG, 'model', 'model.json'), 'event')), numel(EEG.event));
