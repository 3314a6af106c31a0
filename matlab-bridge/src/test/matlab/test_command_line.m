function test_command_line()
% features.csv is the command line's table. The samples are read here, apart from the product.
file = fopen(getenv('EDF'));
header = fread(file, [1, 256], '*char');
count = str2double(header(253:256));
fields = fread(file, [1, 256 * count], '*char');
field = @(offset) str2double(cellstr(reshape(fields(offset * count + (1:8 * count)), 8, []).'));
digital = reshape(permute(reshape(fread(file, Inf, 'int16'), 256, count, []), [2, 1, 3]), count, []);
fclose(file);
data = (digital - field(120)) .* (field(112) - field(104)) ./ (field(128) - field(120)) + field(104);

T = fraceeg.analyze(data, 'srate', 256, 'methods', 'all', 'epoch', 4);
F = fraceeg.analyze(getenv('EDF'), 'methods', 'all', 'epoch', 4);
for method = T.methods
  for feature = fieldnames(T.(method{1})).'
    expected = reshape(csv_column('features.csv', [method{1} '_' feature{1}]), 23, 10);
    assert(F.(method{1}).(feature{1}), expected);
    assert(T.(method{1}).(feature{1}), expected, 1e-8 * max(1, abs(expected)));
  end
end
end
