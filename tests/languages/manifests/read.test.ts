import { expect, test } from "vitest";
import { readManifests } from "../../../core/languages/manifests/read.ts";
import { makeProject } from "../../helpers/repository.ts";

/** Everything that was read, one fact a line. */
function read(files) {
  const manifests = readManifests(makeProject(files).repo, Object.keys(files));
  return manifests
    .flatMap(({ file, ecosystem, name, dependencies, entries, problem }) => [
      [file, ecosystem, name, problem].filter(Boolean).join(" | "),
      ...dependencies.map(({ line, scope, name, version }) => `  ${line} ${scope} ${name} ${version}`),
      ...entries.map(({ line, kind, name, target }) => `  ${line} ${kind} ${name} -> ${target}`),
    ])
    .join("\n");
}

test("package.json and composer.json", () => {
  const files = {
    "package.json": `{ "name": "@acme/tool", "bin": "cli.js", "main": "index.js",
      "exports": { ".": { "types": "./a.d.ts", "require": "./index.js" }, "./x": ["./x.js"], "./no": null },
      "dependencies": { "a": "^1.0.0", "@s/b": "" },
      "devDependencies": { "c": "workspace:*" }, "peerDependencies": { "d": ">=2" } }`,
    "web/package.json": `{ "bin": { "one": "1.js", "two": "2.js" } }`,
    "composer.json": `{ "name": "acme/app", "bin": ["bin/run"], "require": { "monolog/monolog": "^2" },
      "require-dev": { "phpunit/phpunit": "9.*" }, "autoload": { "psr-4": { "App": "src/" } } }`,
    "not-package.json": "{}",
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "package.json | npm | @acme/tool
      3 runtime a ^1.0.0
      3 runtime @s/b *
      4 development c workspace:*
      4 peer d >=2
      1 command tool -> cli.js
      1 library . -> index.js
      2 library ./x -> ./x.js
    web/package.json | npm
      1 command one -> 1.js
      1 command two -> 2.js
    composer.json | composer | acme/app
      1 runtime monolog/monolog ^2
      2 development phpunit/phpunit 9.*
      1 command run -> bin/run
      2 library App -> src/"
  `);
});

test("Python's lists", () => {
  const files = {
    "requirements-dev.txt": `# tools\n-r requirements.txt\nblack[d] >= 22, <24 ; os_name == "nt" # why
      pinned==1.0 \\\n  --hash=sha256:00\n-e git+https://example.com/x.git#egg=x\n./local\nfree`,
    "pyproject.toml": `[project]\nname = "p"\ndependencies = [\n"a>=1",\n"b @ https://example.com/b.zip"]
      optional-dependencies.yaml = ["PyYAML"]
      scripts = { p = "p.cli:main" }
      [dependency-groups]\ntests = ["pytest", { include-group = "x" }]
      [tool.poetry.dependencies]\npython = "^3.9"\nc = { version = "^2", optional = true }
      [tool.poetry.group.lint.dependencies]\nruff = "*"`,
    Pipfile: `[packages]\nflask = "==2.0"\n[dev-packages]\nx = { git = "https://example.com/x" }`,
    "setup.cfg": `[metadata]\nname = s\n[options]\ninstall_requires =\n  a >= 1\n  b\n[options.extras_require]\nfast = c
[options.entry_points]\nconsole_scripts =\n  s = s.cli:run`,
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "requirements-dev.txt | pypi
      3 development black >=22,<24
      4 development pinned ==1.0
      6 development x git+https://example.com/x.git
      8 development free *
    pyproject.toml | pypi | p
      4 runtime a >=1
      5 runtime b https://example.com/b.zip
      6 optional PyYAML *
      9 test pytest *
      12 optional c ^2
      14 development ruff *
      7 command p -> p.cli:main
    Pipfile | pypi
      2 runtime flask ==2.0
      4 development x https://example.com/x
    setup.cfg | pypi | s
      5 runtime a >=1
      6 runtime b *
      8 optional c *
      11 command s -> s.cli:run"
  `);
});

test("setup.py is read, not run", () => {
  const files = {
    "setup.py": `BASE = ["a>=1"]\nsetuptools.setup(name="s", install_requires=BASE + ["b"],
      extras_require={"test": ["pytest"]}, entry_points={"console_scripts": ["s = s:main"]})`,
    "b/setup.py": `setup(name=NAME, install_requires=open("r.txt").readlines())`,
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "setup.py | pypi | s
      1 runtime a >=1
      2 runtime b *
      3 test pytest *
      3 command s -> s:main
    b/setup.py | pypi | Some dependencies are computed when the file runs, and are not listed."
  `);
});

test("a Maven module inherits properties and managed versions", () => {
  const on = (name, rest = "") =>
    `<dependency><groupId>g</groupId><artifactId>${name}</artifactId>${rest}</dependency>`;
  const files = {
    "pom.xml": `<project><groupId>acme</groupId><artifactId>all</artifactId><properties><a.v>1.2</a.v><x>\${x}</x></properties>
      <dependencyManagement><dependencies>${on("a", `<version>\${a.v}</version><scope>test</scope>`)}</dependencies></dependencyManagement></project>`,
    "app/pom.xml": `<project><parent><groupId>acme</groupId><artifactId>all</artifactId><version>3</version></parent>
      <artifactId>app</artifactId><dependencies>${on("a")}
      ${on("b", `<version>\${project.version}</version>`)}
      ${on("c")}<!-- ${on("gone")} -->
      ${on("d", `<version>\${x}</version>`)}</dependencies>
      <build><plugins><plugin><configuration><mainClass>acme.Main</mainClass></configuration></plugin></plugins></build></project>`,
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "pom.xml | maven | acme:all
      2 managed g:a 1.2
    app/pom.xml | maven | acme:app
      1 build acme:all 3
      2 test g:a 1.2
      3 runtime g:b 3
      4 runtime g:c unknown
      5 runtime g:d unknown
      6 command Main -> acme.Main"
  `);
});

test("Gradle scripts, with variables and a version catalog", () => {
  const files = {
    "settings.gradle": `rootProject.name = 'shop'`,
    "gradle.properties": "bVersion=2.0",
    "gradle/libs.versions.toml": `[versions]\nok = "4.1"\n[libraries]\nok-http = { module = "sq:okhttp", version.ref = "ok" }
      j = "j:junit:5"\n[bundles]\ntesting = ["j"]`,
    "build.gradle": `ext.aVersion = '1.0'\ndependencies {\n  implementation "g:a:$aVersion" // api 'no:no:1'
      testCompile group: 'g', name: 'b',\n version: bVersion\n  runtimeOnly 'g:c', 'g:d:1@jar'\n  api project(':app')\n}
      mainClassName = 'shop.Main'`,
    "app/build.gradle.kts": `dependencies {\n  api(libs.ok.http)\n  testImplementation(libs.bundles.testing)
      implementation(platform("g:bom:\${missing}"))\n  kapt(kotlin("x"))\n  implementation(Deps.other)\n}`,
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "gradle/libs.versions.toml | maven
      4 managed sq:okhttp 4.1
      5 managed j:junit 5
    build.gradle | maven | shop
      3 runtime g:a 1.0
      4 test g:b 2.0
      6 runtime g:c unknown
      6 runtime g:d 1
      7 runtime :app project
      9 command Main -> shop.Main
    app/build.gradle.kts | maven | Some dependencies are computed when the file runs, and are not listed.
      2 runtime sq:okhttp 4.1
      3 test j:junit 5
      4 runtime g:bom unknown
      5 build org.jetbrains.kotlin:kotlin-x unknown"
  `);
});

test(".NET projects, with central versions", () => {
  const files = {
    "Directory.Packages.props": `<Project><PropertyGroup><V>8.0</V></PropertyGroup>
      <ItemGroup><PackageVersion Include="dapper" Version="$(V)" /></ItemGroup></Project>`,
    "App/App.csproj": `<Project><PropertyGroup><OutputType>Exe</OutputType></PropertyGroup><ItemGroup>
      <PackageReference Include="Dapper" />
      <PackageReference Include="Lint" PrivateAssets="All"><Version>1.1</Version></PackageReference>
      <PackageReference Include="Lost" /><ProjectReference Include="..\\Core\\Core.csproj" /></ItemGroup></Project>`,
    "packages.config": `<packages>\n<package id="NUnit" version="2.6" /></packages>`,
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "Directory.Packages.props | nuget
      2 managed dapper 8.0
    App/App.csproj | nuget | App
      2 runtime Dapper 8.0
      3 build Lint 1.1
      4 runtime Lost unknown
      4 runtime Core project
      1 command App -> App.csproj
    packages.config | nuget
      2 runtime NUnit 2.6"
  `);
});

test("go.mod and a Cargo workspace", () => {
  const files = {
    "go.mod":
      "module example.com/m\nrequire a.io/a v1.0.0\nrequire (\n  b.io/b v0.2.0 // indirect\n)\nexclude (\n  c.io/c v1.0.0\n)",
    "Cargo.toml": `[workspace.dependencies]\nserde = { version = "1" }`,
    "cli/Cargo.toml": `[package]\nname = "cli"\n[dependencies]\nserde.workspace = true\nold = { package = "new", path = "../new" }
      [target.'cfg(unix)'.dev-dependencies.nix]\nversion = "0.2"\n[[bin]]\nname = "x"\npath = "x.rs"`,
    "cli/src/main.rs": "",
    "cli/src/lib.rs": "",
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "go.mod | go | example.com/m
      2 runtime a.io/a v1.0.0
      4 indirect b.io/b v0.2.0
    Cargo.toml | cargo
      2 managed serde 1
    cli/Cargo.toml | cargo | cli
      4 runtime serde 1
      5 runtime new ../new
      6 development nix 0.2
      2 command cli -> src/main.rs
      2 library cli -> src/lib.rs
      8 command x -> x.rs"
  `);
});

test("Ruby, CocoaPods and Swift", () => {
  const files = {
    Gemfile: `gem "rails", "~> 7.0", ">= 7.0.1", require: false\ngroup :test do\n  gem 'rspec'\nend
      gem "pry", :group => :development\ngem "own", VERSION\nnames.each { |name| gem name }`,
    "a.gemspec": `Gem::Specification.new do |s|\n  s.name = "a".freeze\n  s.executables = %w[a]
      s.add_runtime_dependency(%q<rack>.freeze, [">= 2"])\n  s.add_development_dependency "rake"\nend`,
    Podfile: `target 'App' do\n  pod 'Alamofire', '~> 5'\n  target 'AppTests' do\n    pod 'Quick'\n  end\nend`,
    "Package.swift": `let package = Package(name: "Kit", products: [.library(name: "Kit", targets: ["Core"])], dependencies: [
      .package(url: "https://example.com/log.git", from: "1.2.0"),
      .package(url: "https://example.com/nio", .upToNextMinor(from: "2.0.0")),
      .package(path: "../Own"),
      ], targets: [.executableTarget(name: "kit", path: "Tool")])`,
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "Gemfile | rubygems | Some dependencies are computed when the file runs, and are not listed.
      1 runtime rails ~> 7.0, >= 7.0.1
      3 test rspec *
      5 development pry *
      6 runtime own unknown
    a.gemspec | rubygems | a
      4 runtime rack >= 2
      5 development rake *
      3 command a -> bin/a
    Podfile | cocoapods
      2 runtime Alamofire ~> 5
      4 test Quick *
    Package.swift | swift | Kit
      2 runtime log from: 1.2.0
      3 runtime nio upToNextMinor(from: 2.0.0)
      4 runtime Own ../Own
      1 library Kit -> Sources/Core
      5 command kit -> Tool"
  `);
});

test("CMake, vcpkg and Conan", () => {
  const files = {
    "CMakeLists.txt": `project(zip C)\nset(V 1.70)\nFIND_PACKAGE(Boost \${V} REQUIRED)\n# find_package(Gone)\nfind_package(ZLIB)
      FetchContent_Declare(fmt GIT_REPOSITORY x GIT_TAG 10.0)\nadd_executable(\${PROJECT_NAME} main.c)`,
    "vcpkg.json": `{ "name": "zip", "dependencies": ["fmt",\n{ "name": "zlib", "version>=": "1.2" }] }`,
    "conanfile.txt": "[requires]\nzlib/1.2.13@user/stable\n[generators]\na/b\n[tool_requires]\ncmake/[>=3 <4]",
    "conanfile.py": `class Zip(ConanFile):\n  name = "zip"\n  requires = "a/1", "b/2"\n  def more(self):\n    self.test_requires("c/3", force=True)`,
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "CMakeLists.txt | cmake | zip
      3 runtime Boost 1.70
      5 optional ZLIB *
      6 runtime fmt 10.0
      7 command zip -> main.c
    vcpkg.json | vcpkg | zip
      1 runtime fmt *
      2 runtime zlib >=1.2
    conanfile.txt | conan
      2 runtime zlib 1.2.13
      6 build cmake [>=3 <4]
    conanfile.py | conan | zip
      3 runtime a 1
      3 runtime b 2
      5 test c 3"
  `);
});

test("a malformed manifest gives its reason, and spoils no other", () => {
  const files = {
    "package.json": `{\n"name": }`,
    "pom.xml": "<project>\n<a></project>",
    "a/pom.xml": "<project><artifactId>a</artifactId></project>",
    "Cargo.toml": "[package\n",
    "setup.cfg": "words",
    "go.mod": "require (\n  a.io/a v1.0.0",
    Gemfile: `gem "a"\n)(`,
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "package.json | npm | Malformed: Unexpected token RBrace found. (2:9)
    pom.xml | maven | Malformed: Missing end tag for element a (line 2, column 4)
    a/pom.xml | maven | a
    Cargo.toml | cargo | Malformed: Unterminated table-key (2:1)
    setup.cfg | pypi | Malformed: Expected a section or an option (1:1)
    go.mod | go | The require block is not closed.
      2 runtime a.io/a v1.0.0
    Gemfile | rubygems | Syntax error at line 2.
      1 runtime a *"
  `);
});

test("a scope may come from a folder or a source set, and a variable set twice is not trusted", () => {
  const files = {
    "tests/requirements/db.txt": "psycopg2",
    "build.gradle.kts": `kotlin { sourceSets {\n  commonTest { dependencies { api("g:a:1") } }\n  commonMain { dependencies { api("g:b:1") } } } }`,
    "setup.py": `needs = ["a"]\nif old:\n  needs += ["b"]\nsetup(install_requires=needs)`,
  };
  expect(read(files)).toMatchInlineSnapshot(`
    "tests/requirements/db.txt | pypi
      1 test psycopg2 *
    build.gradle.kts | maven
      2 test g:a 1
      3 runtime g:b 1
    setup.py | pypi | Some dependencies are computed when the file runs, and are not listed."
  `);
});
