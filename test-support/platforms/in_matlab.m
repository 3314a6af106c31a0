function in_matlab()
% The toolbox from end to end, in the language that MATLAB and Octave share.
health = fraceeg.doctor();
fprintf('%s', health.text);
assert(health.ok);
x = reshape(fraceeg.generate('fgn', 'hurst', 0.8, 'length', 16384), 1, []);
assert(abs(MFDFA1(x, [16, 32, 64, 128, 256], 2, 1, 0) - 0.8) < 0.05);
T = fraceeg.analyze([x; x(end:-1:1)], 'srate', 256, 'preset', 'eeg', 'types', 'all', 'epoch', 4, 'channels', {'Fz', 'Cz'});
assert(isequal(size(T.mfdfa.h2), [2, 16]));
file = [tempname, '.csv'];
fraceeg.export(T, file);
delete(file);
t = fraceeg.table(T);
assert(isequal(t.mfdfa_h2, T.mfdfa.h2(:)));
if ~exist('OCTAVE_VERSION', 'builtin')
  assert(istable(t));
  U = fraceeg.analyze([x; x], 'srate', 256, 'channels', string({'Fz', 'Cz'}), 'methods', string('dfa'));
  assert(isequal(U.channels, {'Fz', 'Cz'}));
  MFDFA1(x, [16, 32, 64, 128], 2, 1, 1);
  close(fraceeg.plot(T));
end
end
