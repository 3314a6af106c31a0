function test_reference()
% The published functions, called as a script would call them.
shared = getenv('SHARED');
files = dir(fullfile(shared, 'reference', 'mfdfa*.json'));
assert(numel(files) >= 36);
for file = files.'
  text = fileread(fullfile(shared, 'reference', file.name));
  known = jsondecode(regexprep(text, '"(-?)Inf(inity)?"', '$1Infinity'));
  x = load(fullfile(shared, known.input));
  p = known.parameters;
  r = struct();
  if strcmp(known.call, 'MFDFA1')
    [r.Hq, r.tq, r.hq, r.Dq, r.Fq] = MFDFA1(x, p.scale.', p.q.', p.m, 0);
  else
    [r.Ht, r.Htbin, r.Ph, r.Dh] = MFDFA2(x, p.scale.', p.m, 0);
    r.Ht = r.Ht(:, 1:known.HtColumnStep:end);
  end
  for name = fieldnames(known.expected).'
    expected = known.expected.(name{1});
    if iscolumn(expected)
      expected = expected.';
    end
    got = r.(name{1});
    assert(isequal(size(got), size(expected)), '%s: the shape of %s', file.name, name{1});
    bound = known.tolerance * max(~strcmp(name{1}, 'Fq'), abs(expected));
    near = got == expected | (isfinite(expected) & abs(got - expected) <= bound);
    assert(all(near(:)), '%s: %s', file.name, name{1});
  end
end
end
