function test_stored_preset()
% A dataset as release 0.2.0 left it: an analysis of pairs, one with a preset and a variant, and
% an MFDFA2. The two tables beside it are that release's exports of the analyses.
stored = getenv('STORED');
EEG = load(fullfile(stored, 'dataset.mat')).EEG;
T = EEG.etc.fraceeg;
lastwarn('');
for analysis = 1:2
  name = sprintf('dataset-%d.csv', analysis);
  pop_fraceeg_export(EEG, 'file', name, 'analysis', analysis);
  before = cells(fullfile(stored, name));
  today = cells(name);
  [found, column] = ismember(before(1, :), today(1, :));
  assert(all(found));
  assert(today(:, column), before);
end
assert(lastwarn(), '');

again = pop_fraceeg(EEG, T.settings).etc.fraceeg;
assert(again.mfdfa.width, T.mfdfa.width, 1e-9);
assert(again.permen.entropy, T.permen.entropy, 1e-9);
assert(again.short.hurst, T.short.hurst, 1e-9);
assert(again.label, {'rest', 'rest', 'task'});
pairs = pop_fraceeg(EEG, T.earlier{1}.settings).etc.fraceeg;
assert(pairs.channels, {'Fz:Pz'});
assert(pairs.dcca.rhoMean, T.earlier{1}.dcca.rhoMean, 1e-9);
more = pop_fraceeg(EEG, 'methods', 'rse').etc.fraceeg;
assert(isequaln(more.earlier, [T.earlier, {rmfield(T, {'earlier', 'MFDFA2'})}]));
assert(isequaln(more.MFDFA2, T.MFDFA2));
end

function values = cells(file)
values = regexp(strsplit(strtrim(fileread(file)), char(10)), ',', 'split');
values = vertcat(values{:});
end
