function text = host()
%HOST The name and version of the program that runs this.

names = {'MATLAB ', 'GNU Octave '};
text = [names{1 + fraceeg.internal.isOctave()}, version()];
end
