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
assert(enabled('tools'), {'Analyze...', 'Study...', 'Help'});
click('tools', 'Study...', {'study', 'by', 'group', 'out', 'whole', 'shot', 'study-dialog'});
drawn('study');
assert(unique(FRACEEG.features.subject), {'S1'; 'S2'});
assert(numel(unique(FRACEEG.features.channel)), 30);
has(fileread('whole/report.html'), 'too few subjects');
assert(ischar(ALLEEG(2).data));
confirm_recursive_rmdir(false);
rmdir('whole', 's');
click('tools', 'Analyze...', {'analyze', 'which', '1 2', 'shot', 'analyze-study'});
assert(ischar(ALLEEG(2).data) && isequal(files, {fileread('a.set'), fileread('b.fdt')}));
assert(any(ALLEEG(2).etc.fraceeg.start > 50 & ALLEEG(2).etc.fraceeg.start < 50.1 | ALLEEG(2).etc.fraceeg.start == 50));
click('tools', 'Export table...', {'export'});
table = fileread('features.csv');
has(table, 'file,subject,group,condition,session,channel,start_s');
has(table, 'a.set,S1,young,rest,1,');
has(table, 'b.set,S2,''=old,task,2,');
click('tools', 'Compare states...', {'compare', 'by', 'condition', 'features', 'h2', 'shot', 'compare-dialog'});
has(drawn('compare'), 'effect size');
assert(FRACEEG.tests.unit, {'subjects'; 'subjects'});
click('tools', 'Train a classifier...', {'train', 'by', 'condition', 'group', 'epoch', 'trees', '10', ...
  'model', 'model.json', 'overwrite', 1, 'shot', 'train-dialog'});
has(drawn('train'), 'ROC');
replay;

assert(fileread('features.csv'), table);

STUDY = [];
CURRENTSTUDY = 0;
[ALLEEG, EEG, CURRENTSET] = eeg_store([], whole);
eeglab('redraw');
click('tools', 'Predict episodes...', {'predict', 'model', 'model.json', 'shot', 'predict-dialog'});
has(drawn('predict'), 'probability');
added = strncmp({EEG.event.type}, 'predicted_', 10);
assert(nnz(~added) == numel(whole.event) && sum([EEG.event(added).duration]) == 29 * 1024);
assert(numel(getfield(pop_fraceeg_predict(EEG, 'model', 'model.json'), 'event')), numel(EEG.event));
