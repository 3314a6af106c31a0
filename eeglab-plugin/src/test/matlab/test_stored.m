function test_stored()
% A dataset as release 0.1.0 left it: two analyses and an MFDFA1.
EEG = load(getenv('STORED')).EEG;
T = EEG.etc.fraceeg;
lastwarn('');
pop_fraceeg_export(EEG, 'last.csv');
assert(csv_column('last.csv', 'mfdfa_width'), T.mfdfa.width(:));
pop_fraceeg_export(EEG, 'file', 'first.csv', 'analysis', 1);
assert(csv_column('first.csv', 'higuchi_dimension'), T.earlier{1}.higuchi.dimension);
assert(lastwarn(), '');

again = pop_fraceeg(EEG, T.settings).etc.fraceeg;
assert(again.mfdfa.width, T.mfdfa.width, 1e-9);
assert(again.label, {'rest', ''});
more = pop_fraceeg(EEG, 'methods', 'rse').etc.fraceeg;
assert(isequaln(more.earlier, [T.earlier, {rmfield(T, {'earlier', 'MFDFA1'})}]));
assert(isequaln(more.MFDFA1, T.MFDFA1));
end
