function test_study()
% The command line has analysed two recordings into results, trained model.json, and predicted EDF.
warning('off', 'all');
S = fraceeg.predict(getenv('EDF'), 'model', 'results/model.json');
assert(S.rows.p_2, csv_column('results/predict-rows.csv', 'p_2'));
R = fraceeg.read(getenv('EDF'));
assert(getfield(fraceeg.predict(R, 'model', 'results/model.json'), 'events', 'label'), S.events.label);
assert_fails('modelMismatch', @() fraceeg.predict(R.data, 'srate', 200, 'model', 'results/model.json'), '256 Hz');

files = strsplit(getenv('BOTH'), pathsep);
T = cellfun(@(file) {fraceeg.analyze(file, 'methods', 'higuchi', 'epoch', 4)}, files);
C = fraceeg.compare(T, 'by', 'file');
assert(C.tests.effect, getfield(fraceeg.compare('results', 'by', 'file'), 'tests', 'effect'));
F = fraceeg.analyze(files, 'methods', 'higuchi', 'epoch', 4);
assert(F.features.higuchi_dimension, [T{1}.higuchi.dimension(:); T{2}.higuchi.dimension(:)]);
assert(getfield(fraceeg.analyze(files, 'methods', 'higuchi', 'epoch', 4, 'out', 'again'), 'features', 'higuchi_dimension'), F.features.higuchi_dimension);
assert(getfield(fraceeg.analyze(files, 'dryRun', true), 'recordings'), F.recordings);
fraceeg.train(T, 'by', 'file', 'group', 'epoch', 'trees', 20, 'model', 'own.json');
assert(getfield(fraceeg.predict(R, 'model', 'own.json'), 'rows', 'p_2'), S.rows.p_2);
end
