/** Build tools whose commands are the same in every project. A part of a larger build has none of its own. */
import { folderOf, isInside, nameOf } from '../../../base/paths.js';
import { shellWord } from '../../../base/shell.js';
import { hasAbove, hasBeside, ifMentioned, type Manifest, type Reader, standard } from './manifest.js';

const GRADLE_SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
const SOLUTION = /\.slnx?$/;

function hasTests({ project, folder }: Manifest): boolean {
  for (const { role, path } of project.index.files.values()) if (role === 'test' && isInside(path, folder)) return true;
  return false;
}

export const cargo: Reader = (manifest) =>
  hasAbove(manifest, 'Cargo.toml')
    ? standard({ run: hasBeside(manifest, 'src/main.rs') && 'cargo run' })
    : standard({
        build: 'cargo build',
        test: /^\[workspace\]/m.test(manifest.text) ? 'cargo test --workspace' : 'cargo test',
        lint: 'cargo clippy',
        run: hasBeside(manifest, 'src/main.rs') && 'cargo run',
      });

export const go: Reader = (manifest) => {
  const { project, folder } = manifest;
  const programs = [...project.index.files.values()]
    .filter(({ path, language, entry }) => language === 'go' && entry && isInside(path, folder))
    .map(({ path }) => folderOf(path).slice(folder.length).replace(/^\//, ''))
    .filter((inner) => /^(?:|(?:cmd|bin)(?:\/[^/]+)?)$/.test(inner));
  const hasLinter = hasBeside(manifest, '.golangci.yml', '.golangci.yaml', '.golangci.toml');
  return [
    ...standard({
      install: hasBeside(manifest, 'go.sum') && 'go mod download',
      build: 'go build ./...',
      test: hasTests(manifest) && 'go test ./...',
      lint: hasLinter ? 'golangci-lint run' : 'go vet ./...',
    }),
    ...programs.flatMap((inner) => standard({ run: `go run ${shellWord(inner ? `./${inner}` : '.')}` })),
  ];
};

export const maven: Reader = (manifest) => {
  if (hasAbove(manifest, 'pom.xml')) return [];
  const tool = hasBeside(manifest, 'mvnw') ? './mvnw' : 'mvn';
  return [
    ...standard({ build: `${tool} package`, test: `${tool} test` }),
    ...ifMentioned(manifest, /spring-boot-maven-plugin/, { run: `${tool} spring-boot:run` }),
    ...ifMentioned(manifest, /quarkus-maven-plugin/, { run: `${tool} quarkus:dev` }),
    ...ifMentioned(manifest, /spotless-maven-plugin/, { lint: `${tool} spotless:check` }),
    ...ifMentioned(manifest, /flyway-maven-plugin/, { migrate: `${tool} flyway:migrate` }),
    ...ifMentioned(manifest, /liquibase-maven-plugin/, { migrate: `${tool} liquibase:update` }),
  ];
};

export const gradle: Reader = (manifest) => {
  if (hasAbove(manifest, ...GRADLE_SETTINGS)) return [];
  const tool = hasBeside(manifest, 'gradlew') ? './gradlew' : 'gradle';
  return [
    ...standard({ build: `${tool} build`, test: `${tool} test` }),
    ...ifMentioned(manifest, /id\W{1,3}org\.springframework\.boot['"]/, { run: `${tool} bootRun` }),
    ...ifMentioned(manifest, /^[ \t]*application\b|id\W{1,3}application['"]/m, { run: `${tool} run` }),
    ...ifMentioned(manifest, /spotless/, { lint: `${tool} spotlessCheck` }),
  ];
};

export const sbt: Reader = (manifest) =>
  hasAbove(manifest, 'build.sbt') ? [] : standard({ build: 'sbt compile', test: 'sbt test' });

export const dotnet: Reader = (manifest) => {
  const { project, file, text } = manifest;
  const name = shellWord(nameOf(file.path));
  if (SOLUTION.test(file.path))
    return standard({
      install: `dotnet restore ${name}`,
      build: `dotnet build ${name}`,
      test: hasTests(manifest) && `dotnet test ${name}`,
    });
  // An Aspire host starts all the other programs.
  if (text.includes('Aspire.AppHost')) return [{ name: 'dev', run: 'dotnet run', purpose: 'run' }];
  const isAlone = !project.files.some(({ path }) => SOLUTION.test(path));
  const isTest = /Microsoft\.NET\.Test\.Sdk|MSTest\.Sdk|xunit/.test(text);
  const isProgram = /Sdk="Microsoft\.NET\.Sdk\.(?:Web|Worker)"|<OutputType>Exe/.test(text);
  return standard({
    build: isAlone && 'dotnet build',
    test: isAlone && isTest && 'dotnet test',
    run: isProgram && !isTest && 'dotnet run',
  });
};

export const bundler: Reader = (manifest) => [
  ...standard({ install: 'bundle install', test: hasBeside(manifest, '.rspec') && 'bundle exec rspec' }),
  ...ifMentioned(manifest, /gem ['"]rspec/, { test: 'bundle exec rspec' }),
  ...ifMentioned(manifest, /gem ['"]standard/, { lint: 'bundle exec standardrb' }),
  ...ifMentioned(manifest, /gem ['"]rubocop/, { lint: 'bundle exec rubocop' }),
];

export const mix: Reader = (manifest) =>
  hasAbove(manifest, 'mix.exs')
    ? []
    : [
        ...standard({ install: 'mix deps.get', build: 'mix compile', test: 'mix test' }),
        ...ifMentioned(manifest, /\{:credo,/, { lint: 'mix credo' }),
        ...ifMentioned(manifest, /\{:phoenix,/, { run: hasBeside(manifest, 'config/dev.exs') && 'mix phx.server' }),
        ...ifMentioned(manifest, /\{:ecto_sql,/, { migrate: 'mix ecto.migrate' }),
      ];

export const cmake: Reader = (manifest) =>
  hasAbove(manifest, 'CMakeLists.txt')
    ? []
    : [
        ...ifMentioned(manifest, /^[ \t]*project\s*\(/im, { build: 'cmake -B build && cmake --build build' }),
        ...ifMentioned(manifest, /enable_testing|include\s*\(CTest/i, { test: 'ctest --test-dir build' }),
      ];

export const swift: Reader = (manifest) => [
  ...standard({ build: 'swift build' }),
  ...ifMentioned(manifest, /\.testTarget/, { test: 'swift test' }),
];

export const dart: Reader = (manifest) => {
  const tool = /sdk: flutter/.test(manifest.text) ? 'flutter' : 'dart';
  return standard({
    install: `${tool} pub get`,
    test: hasTests(manifest) && `${tool} test`,
    lint: `${tool} analyze`,
    run: tool === 'flutter' && hasBeside(manifest, 'lib/main.dart') && 'flutter run',
  });
};
