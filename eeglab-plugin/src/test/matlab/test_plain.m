function test_plain()
% No EEGLAB and no display: a dataset is only a struct.
randn('state', 1);
EEG = struct('data', randn(3, 4096, 'single'), 'srate', 256, 'setname', 'plain', 'subject', 'S1');
EEG.chanlocs = struct('labels', {'Fp1''); error(''ran', ['two' char(10) 'lines'], '1'});
EEG.event = struct('type', {'go', 7}, 'latency', {10, 2000}, 'duration', {[], 1500});
[done, com] = pop_fraceeg(EEG, 'methods', {'mfdfa', 'dfa'}, 'epoch', 4, 'q', [-1, 1 / 3, 2], ...
  'channels', {EEG.chanlocs(1:2).labels});
T = done.etc.fraceeg;
assert(isequal(done.data, EEG.data) && T.formatVersion == 1);
assert(T.label, {'go', '', '7', ''});
assert(T.dfa.hurst(2, 4), getfield(fraceeg.dfa(EEG.data(2, 3073:end)), 'hurst'));
assert(isequaln(replayed(EEG, com), done));
[~, com] = pop_fraceeg(EEG, T.settings);
assert(replayed(EEG, com).etc.fraceeg.mfdfa, T.mfdfa);
[one, com] = pop_mfdfa1(EEG, 'channel', EEG.chanlocs(1).labels, 'q', 2);
assert(isequaln(replayed(EEG, com), one));
assert(pop_fraceeg(EEG, 'channels', 1).etc.fraceeg.channels, {EEG.chanlocs(1).labels});

earlier(done, one);
boundaries(EEG);
filters(EEG);
exports(EEG);
realEeg(EEG);
selection(EEG);
assert_fails('badSetting', @() pop_fraceeg(EEG, 'epoch', 'trials'), 'no trials');
assert_fails('badSetting', @() pop_fraceeg(EEG, 'channels', 4), 'from 1 to 3');
assert_fails('noChannels', @() pop_fraceeg(EEG, 'components', 1), 'Run ICA');
assert_fails('cancelled', @() pop_fraceeg(EEG, 'progress', @(share) false), 'cancelled');
assert_fails('badSetting', @() pop_fraceeg_plot(done, 'type', 'scalp', 'featur', 'h2'), '''feature''');
done.etc.fraceeg.formatVersion = 99;
assert_fails('badResult', @() pop_fraceeg(done, 'epoch', 4), 'Update FracEEG');
end

function EEG = replayed(EEG, com)
eval(com);
end

function filters(EEG)
EEG.history = sprintf('\nEEG = eeg_checkset(EEG);\nEEG = pop_eegfiltnew(EEG, ''locutoff'',48,''hicutoff'',52,''revfilt'',1);');
T = pop_fraceeg(EEG, 'methods', 'aperiodic', 'band', [2, 70], 'channels', 2).etc.fraceeg;
own = fraceeg.aperiodic(EEG.data(2, :), 'srate', 256, 'band', [2, 70], 'skip', [46, 54]);
assert(T.aperiodic.exponent, own.exponent);
assert(T.aperiodic.alphaPower, own.alphaPower);
end

function earlier(done, one)
twice = pop_fraceeg(done, 'methods', 'higuchi');
assert(isequaln(twice.etc.fraceeg.earlier, {rmfield(done.etc.fraceeg, 'earlier')}));
assert(isequaln(pop_fraceeg(twice, 'methods', 'higuchi'), twice));
assert(isempty(pop_fraceeg(twice, 'methods', 'dfa', 'replace', 'on').etc.fraceeg.earlier));
assert(isequaln(pop_fraceeg(one, 'epoch', 4).etc.fraceeg.MFDFA1, one.etc.fraceeg.MFDFA1));
save('-v7', 'kept.mat', 'twice');
assert(isequaln(load('kept.mat').twice, twice));
end

function boundaries(EEG)
% A step that a spanning segment would show as a far larger fluctuation.
EEG.data(:, 501:end) += 1e4;
for type = {'boundary', -99}
  EEG.event = struct('type', type, 'latency', {-3, 0.5, 500.5, 4096.5, 9000});
  T = pop_fraceeg(EEG, 'methods', 'dfa', 'epoch', 4).etc.fraceeg;
  assert(T.start, 500 / 256 + [0, 4, 8]);
  assert(all(cellfun('isempty', T.label)));
  [~, ~, r] = pop_mfdfa1(EEG, 'channel', 1, 'scale', [16, 64, 200], 'q', 2);
  assert(max(r.Fq) < 10);
end
EEG.event = [];
EEG.data = reshape(EEG.data, 3, 512, 8);
assert(pop_fraceeg(EEG, 'epoch', 'trials').etc.fraceeg.start, 0:2:14);
assert_fails('tooShort', @() pop_fraceeg(EEG, 'epoch', 4), 'longest stretch');
end

function exports(EEG)
EEG.chanlocs = [];
both = pop_fraceeg([EEG, EEG], 'epoch', 4);
both(2).subject = '=1+1';
pop_fraceeg_export(both, 'both.csv');
assert(csv_column('both.csv', 'mfdfa_h2'), repmat(both(1).etc.fraceeg.mfdfa.h2(:), 2, 1));
assert(~isempty(strfind(fileread('both.csv'), 'plain#2,''=1+1,,,,ch3,8,12,7,')));
assert_fails('outputExists', @() pop_fraceeg_export(both, 'file', 'both.csv'), 'exists');
assert_fails('badResult', @() pop_fraceeg_export(EEG, 'file', 'none.csv'), 'no FracEEG results');
both(1).data(2, [7, 8]) = both(1).data(2, [8, 7]);
pop_fraceeg_export(both, 'file', 'both.csv', 'overwrite', true);
assert(nthargout(2, @lastwarn), 'fraceeg:dataChanged');
end

function realEeg(EEG)
EEG.chanlocs = struct('labels', {'Cz', 'Pz', 'X3'}, 'type', {'EEG', [], 'EKG'});
EEG.event = struct('type', {-99, 7}, 'latency', {2048.5, 10});
assert(pop_fraceeg(EEG, 'preset', 'eeg', 'epoch', 4).etc.fraceeg.channels, {'Cz', 'Pz'});
T = pop_fraceeg(EEG, 'methods', 'dfa').etc.fraceeg;
assert(T.warnings(strcmp({T.warnings.code}, 'notEeg')).where, [false; false; true]);
slower = setfield(EEG, 'srate', 200);
pop_fraceeg_export(pop_fraceeg([EEG, slower], 'methods', 'dfa'), 'rates.csv');
assert(nthargout(2, @lastwarn), 'fraceeg:settingsDiffer');
assert(numel(strfind(fileread('rates.csv'), 'settingsDiffer')), 6);
assert(numel(strfind(fileread('rates.csv'), ' notEeg')), 2);
marked = fraceeg.eeglab.addEvents(EEG, struct('onset', 1, 'duration', 1, 'label', {{'a'}}), 'predicted_', 1);
assert({marked.event.type}, {'7', 'predicted_a', 'boundary'});
end

addpath(fullfile(fileparts(which('assert_fails')), 'strings'));
named = struct('data', randn(3, 2048), 'srate', 128, 'chanlocs', struct('labels', {'Fz', 'Cz', 'Pz'}), 'trials', 1);
[named, com] = pop_fraceeg(named, string('channels'), string({'Fz', 'Pz'}), 'methods', string({'dfa', 'katz'}), 'epoch', 8);
assert({named.etc.fraceeg.channels, named.etc.fraceeg.methods}, {{'Fz', 'Pz'}, {'dfa', 'katz'}});
assert(~isempty(strfind(com, '{''Fz'', ''Pz''}')));
pop_fraceeg_export(named, string('file'), string('strings.csv'));
assert(fraceeg.correlate(string({'strings.csv', 'strings.csv'})).pairs.n, 8);
[~, health] = pop_fraceeg_doctor();
assert(health.ok && strncmp(health.host, 'GNU Octave', 10));

function selection(EEG)
% Three groups of two people, each at rest and in a task in two sessions. The design takes session 1 or two of the groups.
EEG.event = [];
EEG.chanlocs = struct('labels', {'Fz', 'Cz', 'Pz'});
ALLEEG = repmat(EEG, 1, 24);
for k = 1:24
  [task, session, person] = ind2sub([2, 2, 6], k);
  ALLEEG(k).data = 20 * randn(3, 2048);
  info(k) = struct('index', k, 'subject', sprintf('S%d', person), 'group', char('a' + floor((person - 1) / 2)), ...
    'condition', {'rest', 'task'}{task}, 'session', session);
end
STUDY = struct('datasetinfo', info, 'currentdesign', 1);
STUDY.design.variable = struct('label', {'condition', 'session'}, 'value', {{'rest', 'task'}, {1}});
quick = {'methods', 'higuchi', 'classify', false};
[~, S] = pop_fraceeg_study(STUDY, ALLEEG, quick{:});
assert(unique(S.features.session), {'1'});
STUDY.design.variable = struct('label', {'group', 'condition'}, 'value', {{'a', 'c'}, {'rest', 'task'}});
[~, S] = pop_fraceeg_study(STUDY, ALLEEG, quick{:});
assert(unique(S.features.group), {'a'; 'c'});
assert(unique(S.tests.n), 4);
[~, S] = pop_fraceeg_study(STUDY, ALLEEG, 'dryRun', true);
assert(strncmp(S.notes{1}, '16 recordings: 4 people, each in', 32));
[~, S] = pop_fraceeg_compare(STUDY, pop_fraceeg(ALLEEG, 'methods', 'higuchi', 'epoch', 4), 'by', 'condition');
assert(unique(S.tests.n), 4);
end
