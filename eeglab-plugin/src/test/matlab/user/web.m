function status = web(address, varargin)
% Stands in for the browser: it reads the page into a global.
global PAGE
PAGE = fileread(regexprep(address, '^file://', ''));
status = 0;
end
