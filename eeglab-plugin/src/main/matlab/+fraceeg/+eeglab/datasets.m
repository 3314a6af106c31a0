function [EEG, about, inputs, options] = datasets(EEG, options)
%DATASETS The datasets among a function's arguments: EEG, or STUDY and ALLEEG.
%   ABOUT has the subject and so on of each, and INPUTS their names for the history.

options = fraceeg.internal.plain(options);
about = EEG;
inputs = 'EEG';
if isfield(EEG, 'datasetinfo')
  if isempty(options) || ~isfield(options{1}, 'data')
    error('fraceeg:badInput', 'Give ALLEEG after STUDY.');
  end
  about = EEG.datasetinfo;
  EEG = options{1}([about.index]);
  options(1) = [];
  inputs = 'STUDY, ALLEEG';
end
if ~isstruct(EEG) || isempty(EEG)
  error('fraceeg:badInput', 'Give one or more EEGLAB datasets.');
end
end
