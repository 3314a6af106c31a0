function varargout = help(varargin)
%HELP Answer "help fraceeg" in Octave, which shows no package's Contents.m, and pass all else on.
%   PKG_ADD puts this on Octave's path. It lies under private, where MATLAB's genpath does not look.

if ~isequal(varargin, {'fraceeg'})
  [varargout{1:nargout}] = builtin('help', varargin{:});
  return
end
contents = get_help_text_from_file(fullfile(fileparts(mfilename('fullpath')), '..', '..', '..', '+fraceeg', 'Contents.m'));
if nargout > 0
  varargout = {contents};
else
  fprintf('%s', contents);
end
end
