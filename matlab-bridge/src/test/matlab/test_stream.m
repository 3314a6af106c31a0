function test_stream()
% The callback gets the rows of a real stream, and stops it. An error in it still leaves a report.
setappdata(0, 'rows', []);
settings = {'stream', 'amp', 'methods', 'higuchi', 'epoch', 1, 'step', 0.5};
S = fraceeg.monitor(settings{:}, 'out', 'out', 'callback', @keep);
rows = getappdata(0, 'rows');
assert([rows.stop], 1:0.5:2.5);
assert(rows(1).channels, {'Fz', 'Cz'});
each = [rows.higuchi];
written = csv_column('out/features.csv', 'higuchi_dimension');
assert(reshape([each.dimension], [], 1), reshape(written(1:8), [], 1));
assert(S.course.higuchi_dimension(1:4).', mean([each.dimension]), 1e-12);

assert_fails('own', @() fraceeg.monitor(settings{:}, 'out', 'failed', 'callback', @(row) error('fraceeg:own', 'mine')), 'mine');
assert(exist('failed/report.html', 'file'), 2);
end

function goesOn = keep(row)
setappdata(0, 'rows', [getappdata(0, 'rows'), row]);
goesOn = row.stop < 2.5;
end
