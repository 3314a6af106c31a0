% A script, since EEGLAB lives in the base workspace. It finds the plugin in ./plugins.
warning('off', 'all');
addpath(getenv('EEGLAB_HOME'));
fclose(fopen('dipfitdefs.m', 'w'));
copyfile(fullfile(getenv('EEGLAB_HOME'), 'functions', 'adminfunc', 'eeg_optionsbackup.m'), 'eeg_options.m');
options = fopen('eeg_options.m', 'a');
fprintf(options, '\noption_checkversion = 0;\noption_storedisk = %d;\n', exist('ON_DISK', 'var'));
fclose(options);
eeglab;
addpath(fullfile(fileparts(which('click')), 'user'));
SAMPLES = fullfile(getenv('EEGLAB_HOME'), 'sample_data');
has = @(text, part) assert(~isempty(strfind(text, part)), '"%s" is not in: %s', part, text);
