% By clicks alone: a study, a second question, a map of another feature, the export and a prediction.
% Six people rest and do a task, which smooths the back of the head. The first channel has no place.
ON_DISK = true;
start_eeglab;
global PAGE
places = readlocs(fullfile(SAMPLES, 'eeglab_chan32.locs'));
places = places(ismember({places.labels}, {'FPz', 'F3', 'F4', 'C3', 'Cz', 'C4', 'P3', 'P4', 'Oz', 'Fz'}));
[places(1).labels, places(1).theta, places(1).radius, places(1).X, places(1).Y, places(1).Z] = deal('E99', 0, 0, [], [], []);
[places(1).sph_theta, places(1).sph_phi, places(1).sph_radius] = deal([]);
randn('state', 5);
commands = cell(1, 12);
for k = 1:12
  [task, person] = deal(mod(k + 1, 2), ceil(k / 2));
  one = eeg_emptyset();
  [one.srate, one.chanlocs, one.nbchan, one.pnts, one.trials] = deal(128, places, 10, 128 * 16, 1);
  for c = 1:10
    one.data(c, :) = 6 * filter(1, [1, -0.6 - 0.02 * randn() - 0.25 * task * (c > 7)], randn(1, one.pnts));
  end
  name = sprintf('P%d-%s.set', person, {'rest', 'task'}{1 + task});
  pop_saveset(eeg_checkset(one), 'filename', name, 'filepath', pwd, 'savemode', 'twofiles');
  commands{k} = {'index', k, 'load', fullfile(pwd, name), 'subject', sprintf('P%d', person), ...
    'condition', {'rest', 'task'}{1 + task}, 'group', {'young', 'old'}{1 + (person > 3)}};
end
[STUDY, ALLEEG] = std_editset([], [], 'name', 'tour', 'updatedat', 'off', 'commands', commands);
[CURRENTSTUDY, EEG, CURRENTSET] = deal(1, ALLEEG, 1:12);
eeglab('redraw');
FRESH = ALLEEG;
ALLCOM = {};
assert(~any(strncmp(fraceeg.eeglab.locations(EEG), 'E99', 3)) && any(strncmp(fraceeg.eeglab.locations(EEG), 'Cz=', 3)));

click('tools', 'Study...', {'Study', 'by', 'condition', 'help', [], 'shot', 'tour-study-dialog'}, {'6 people'});
has(finding('tour-study-help', 'fraceeg help'), 'In scripts: robustness');
has(finding('tour-study-finding'), 'task');
drawn('tour-study');
study = FRACEEG;
maps = FRACEEG.panels(~cellfun('isempty', {FRACEEG.panels.scalp}));
assert(size(maps(1).scalp.places, 1), 9);
press('Open the report');
has(PAGE, '<svg');
assert(all(ismember({'Compare states...', 'Correlate features...', 'Train a classifier...', 'Export table...'}, enabled('tools'))));

% The same question gives the study's own answer, and another question another.
[~, again] = pop_fraceeg_compare(STUDY, ALLEEG, 'by', 'condition', 'features', 'higuchi_dimension');
assert(again.tests.t, study.tests.t(strcmp(study.tests.feature, 'higuchi_dimension')), 1e-9);
press('Ask another question...', {'Compare', 'by', 'group', 'pick_features', []}, ...
  {'features', 'names', {'mfdfa_h2', 'higuchi_dimension'}, 'shot', 'tour-features'});
drawn('tour-groups');
finding('tour-groups-finding');
assert(sort([FRACEEG.tests.state(1), FRACEEG.tests.reference(1)]), {'old', 'young'});
press('Open the report');
has(PAGE, 'young');

press('Map another feature...', {'scalp map', 'feature', 'higuchi_dimension', 'label', 'task', 'shot', 'tour-map-dialog'});
has(drawn('tour-map'), 'Mean of 6 datasets');
click('plot', 'Fit and spectrum of a channel...', {'fit', 'channel', 'Oz', 'dataset', 'P2-task.set'});
has(drawn('tour-fit'), sprintf('width %.2f', ALLEEG(4).etc.fraceeg.mfdfa.width(10, 1)));

press('Export table...', {'export'});
has(finding('tour-export'), '480 rows');
assert(csv_column('features.csv', 'mfdfa_h2'), study.features.mfdfa_h2);
exported = fileread('features.csv');

click('tools', 'Predict episodes...', {'Predict', 'shot', 'tour-predict-dialog'});
has(drawn('tour-predict'), 'P2-rest.set');
has(finding('tour-predict-finding'), 'predicted_');
assert(arrayfun(@(one) {one.event.type}, ALLEEG, 'UniformOutput', false), repmat({{'predicted_rest'}, {'predicted_task'}}, 1, 6));
assert(isequaln({EEG.event}, {ALLEEG.event}));

made = ALLEEG;
predicted = FRACEEG.rows;
[ALLEEG, EEG] = deal(FRESH);
delete('features.csv');
delete('fraceeg-study/model.json');
for line = fliplr(ALLCOM)
  eval(line{1});
  close(findobj('Tag', 'fraceeg'));
end
assert(isequaln({ALLEEG.etc, ALLEEG.event}, {made.etc, made.event}));
assert(fileread('features.csv'), exported);

% One of a person's datasets is not enough for this model, and the message says what would be.
assert_fails('modelMismatch', @() pop_fraceeg_predict(ALLEEG(1), 'model', 'fraceeg-study/model.json'), 'Select the STUDY');
press('Close');
click('tools', 'Doctor...');
has(finding('doctor'), 'The numbers are right');
