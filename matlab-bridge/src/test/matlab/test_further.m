function test_further()
% The outputs of the further measures' own programs, from the toolbox.
shared = getenv('SHARED');
files = dir(fullfile(shared, 'reference-further', '*.json'));
assert(numel(files) >= 47);
warning('off', 'all');
for file = files.'
  known = jsondecode(fileread(fullfile(shared, 'reference-further', file.name)));
  series = {load(fullfile(shared, known.input))};
  if isfield(known, 'second')
    series{2} = load(fullfile(shared, known.second));
  end
  if isfield(known, 'firstSamples')
    series = cellfun(@(x) {x(1:known.firstSamples)}, series);
  end
  r = feval(['fraceeg.' known.call], series{:}, known.parameters);
  for name = fieldnames(known.expected).'
    expected = known.expected.(name{1});
    if ischar(expected) || isempty(expected)
      expected = NaN;
    end
    got = r.(name{1});
    bound = known.tolerance * max(~strcmp(name{1}, 'Fq'), abs(expected(:)));
    near = abs(got(:) - expected(:)) <= bound | (isnan(got(:)) & isnan(expected(:)));
    assert(numel(got) == numel(expected) && all(near), '%s: %s', file.name, name{1});
  end
end
end
