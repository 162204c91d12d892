package tally

type Config struct {
	Jobs    int    `yaml:"jobs"`
	LogFile string `yaml:"log_file,omitempty"`
	cache   bool
}
