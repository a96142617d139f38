// Definitions from go/parser; edges and calls from go/types.
package main

import (
	"encoding/json"
	"io"
	"log"
	"os"
	"slices"
	"strings"
)

type answer struct {
	Path        string       `json:"path"`
	Error       string       `json:"error,omitempty"`
	Definitions []definition `json:"definitions,omitempty"`
	Edges       []edge       `json:"edges"`
	Calls       []call       `json:"calls"`
}

func main() {
	input, err := io.ReadAll(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	world := newWorld(os.Args[1])
	answers := []*answer{}
	for _, path := range strings.Split(string(input), "\n") {
		answers = append(answers, world.add(path))
	}
	for _, unit := range world.units {
		info := world.check(unit)
		for _, file := range unit.files {
			file.answer.Edges = world.edges(file, info)
			if slices.Contains(os.Args, "--calls") {
				file.answer.Calls = world.calls(file, info)
			}
		}
	}
	encoder := json.NewEncoder(os.Stdout)
	for _, answer := range answers {
		if err := encoder.Encode(answer); err != nil {
			log.Fatal(err)
		}
	}
}
