function test_traps()
% Studies that release 0.2.0 misread, with what is right as the data's README gives it.
warning('off', 'all');
at = @(name) fullfile(getenv('SHARED'), 'data', 'traps', 'studies', name);
study = @(name, varargin) fraceeg.study(at(name), 'classify', false, 'methods', 'higuchi', varargin{:});
said = @(S, text) assert(~isempty(strfind([S.warnings.code, S.warnings.message], text)), 'No warning has %s', text);

S = study('restart', 'names', '{group}/{subject}.edf', 'by', 'group');
assert(unique([S.tests.n, S.tests.n_reference], 'rows'), [10, 6]);
assert_fails('badDesign', @() fraceeg.analyze(at('numbers'), 'design', at('numbers/people.csv')), '{subject}');
T = fraceeg.analyze(at('numbers'), 'design', at('numbers/typed.csv'), 'names', 'S{subject}_{condition}.edf');
assert(unique(T.features.group), {'control'; 'patient'});
cellfun(@(text) said(T, text), {'levelsMerged', '''-99''', '''?''', 'an empty cell'});
S = fraceeg.compare(at('age'), 'design', at('age/people.csv'), 'by', 'group', 'covariates', 'age');
said(S, '89+');
assert(S.tests.n + S.tests.n_reference, 23);
T = fraceeg.analyze(at('pandas'), 'srate', 128);
assert(numel(unique(T.features.channel)) == 3 && all(T.features.end_s == 12));
T = fraceeg.analyze(at('one-file-a-channel'), 'names', '{group}/{subject}/{channel}.txt');
assert(numel(T.recordings.file) == 6 && isequal(unique(T.features.channel), {'C3'; 'C4'}));
S = study('aborted', 'names', 's{subject}_{condition}.edf');
assert(S.features.end_s(1) == 4 && strcmp(S.tests.reference{1}, 'normal'));
cellfun(@(text) said(S, text), {'s1_normal.edf', 'duplicate'});
S = study('../../seizure/delhi', 'srate', 200, 'labels', 'folder');
assert(S.recordings.file(strcmp(S.recordings.used, 'false')), {'Datasets Information.txt'});
S = study('references', 'names', '{group}_{subject}.edf', 'by', 'group');
assert(S.warnings(1).code, 'referencesDiffer');
T = fraceeg.analyze(at('bids'), 'methods', 'higuchi', 'preset', 'eeg', 'epoch', 4, 'out', 'bids');
assert(nnz(strcmp(T.recordings.used, 'true')), 16);
assert(abs(getfield(fraceeg.compare('bids', 'by', 'task'), 'tests', 't')), 0.41, 0.005);
assert(unique(getfield(study('bids_sessions', 'by', 'drug'), 'tests', 'n')), 4);
assert_fails('noChannels', @() fraceeg.compare(at('biosemi128'), 'names', 's{subject}_{condition}.edf', ...
  'by', 'condition', 'regions', 'lobes'), 'regions');
end
