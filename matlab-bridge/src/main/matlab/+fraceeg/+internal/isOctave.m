function yes = isOctave()
%ISOCTAVE Whether the host is Octave, whose text is UTF-8 where MATLAB's is UTF-16.

yes = exist('OCTAVE_VERSION', 'builtin') ~= 0;
end
