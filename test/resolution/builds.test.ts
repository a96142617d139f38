import { expect, test } from 'vitest';
import { edgesOf, indexOf } from '../support/index.js';

const project = (content = '') => `<Project Sdk="Microsoft.NET.Sdk">${content}</Project>`;
const items = (content) => project(`<ItemGroup>${content}</ItemGroup>`);

test.each<[string, Record<string, string>]>([
  [
    'an analyser that a shared file adds to every project',
    {
      'Directory.Build.props': items(
        '<ProjectReference Include="$(MSBuildThisFileDirectory)Free/Free.csproj" ReferenceOutputAssembly="false" />',
      ),
      'Web/Web.csproj': items('<ProjectReference Include="..\\Paid\\Paid.csproj" />'),
    },
  ],
  [
    'a property',
    {
      'Directory.Build.props': project(
        '<PropertyGroup><Top>$(MSBuildThisFileDirectory)</Top><Plan>Paid</Plan></PropertyGroup>',
      ),
      'Web/Web.csproj': items('<ProjectReference Include="$(top)$(Plan)\\$(Plan).csproj" />'),
    },
  ],
  [
    'an unknown property',
    { 'Web/Web.csproj': items('<ProjectReference Include="$(SolutionDir)Paid\\Paid.csproj" />') },
  ],
  [
    'a list, in the wrong case',
    { 'Web/Web.csproj': items('<ProjectReference Condition="1 > 0" Include=\'a.csproj; ..\\paid\\paid.csproj\' />') },
  ],
  [
    'imports in a circle',
    {
      'Web/Web.csproj': project('<Import Project="../build/a.props" />'),
      'build/a.props': project(
        '<Import Project="b.props" /><ItemGroup><ProjectReference Include="../Paid/Paid.csproj" /></ItemGroup>',
      ),
      'build/b.props': project(
        '<Import Project="a.props" /><!-- <ProjectReference Include="../Free/Free.csproj" /> -->',
      ),
    },
  ],
  ['linked sources', { 'Web/Web.csproj': items('<Compile Include="..\\Paid\\**\\*.cs" />') }],
])('MSBuild chooses between namesakes through %s', async (_, manifests) => {
  const index = await indexOf({
    'Free/Free.csproj': project(),
    'Free/Pump.cs': 'namespace Pond; public class Pump {}',
    'Paid/Paid.csproj': project(),
    'Paid/Pump.cs': 'namespace Pond; public class Pump {}',
    'Web/Page.cs': 'namespace Pond; public class Page { Pump pump; }',
    ...manifests,
  });
  expect(edgesOf(index)).toEqual({ 'Web/Page.cs': ['Paid/Pump.cs'] });
});

test('an unreferenced project hides no name and lends no polyfill, and an imported file may add usings', async () => {
  const index = await indexOf({
    'Api/Api.csproj': project(),
    'Api/Cart.cs': 'namespace Api; public class Cart {}',
    'Api/Span.cs': 'namespace System; struct Span {}',
    'Web/Web.csproj': project('<Import Project="Usings.props" />'),
    'Web/Usings.props': items('<Using Include="Web.Models" />'),
    'Web/Cart.cs': 'namespace Web.Models; public class Cart {}',
    'Web/Page.cs': 'using System; using Api; class Page { Cart cart; Span span; }',
  });
  expect(edgesOf(index)).toEqual({ 'Web/Page.cs': ['Web/Cart.cs'] });
});

const pom = (artifact, content = '') =>
  `<project><groupId>g</groupId><artifactId>${artifact}</artifactId>${content}</project>`;
const needs = (artifact, rest = '') =>
  `<dependencies><dependency><groupId>g</groupId><artifactId>${artifact}</artifactId>${rest}</dependency></dependencies>`;
const POMS = { 'free/pom.xml': pom('free'), 'paid-plan/pom.xml': pom('paid') };
const MAIN = 'app/src/main/java/d/Main.java';
const PAID = 'paid-plan/src/main/java/c/Plan.java';
const FREE = 'free/src/main/java/c/Plan.java';

async function planSeenBy(path, manifests) {
  const plan = 'package c; public class Plan {}';
  const index = await indexOf({
    [path]: 'package d; import c.Plan; class Main { Plan plan; }',
    [FREE]: plan,
    [PAID]: plan,
    ...manifests,
  });
  return index.files.get(path)?.upstream;
}

test.each<[string, Record<string, string>]>([
  [
    'a Gradle path',
    { 'app/build.gradle': "// api project(':free')\ndependencies { implementation project(':paid-plan') }" },
  ],
  ['a named argument', { 'app/build.gradle.kts': 'dependencies { implementation(project(path = ":paid-plan")) }' }],
  [
    'an accessor',
    { 'app/app.gradle.kts': 'dependencies { api(projects.paidPlan)\n testImplementation(projects.free) }' },
  ],
  [
    'a moved project',
    { 'settings.gradle': "project(':pro').projectDir = file('paid-plan')", 'app/build.gradle': "api project(':pro')" },
  ],
  [
    'api, not implementation',
    {
      'app/build.gradle': "implementation project(':core')",
      'core/build.gradle': "implementation project(':free')\napi project(':paid-plan')",
    },
  ],
  [
    'a Maven dependency',
    {
      ...POMS,
      'app/pom.xml': pom('app', `<dependencyManagement>${needs('free')}</dependencyManagement>${needs('paid')}`),
    },
  ],
  [
    'a parent and its property',
    {
      ...POMS,
      'pom.xml': pom('top', `<properties><plan>paid</plan></properties>${needs(`\${plan}`)}`),
      'app/pom.xml': pom('app', `<parent><artifactId>top</artifactId></parent>${needs('free', '<scope>test</scope>')}`),
    },
  ],
  [
    'a dependency of a dependency',
    {
      ...POMS,
      'app/pom.xml': pom('app', needs('core')),
      'core/pom.xml': pom('core', needs('free', '<optional>true</optional>') + needs('paid')),
    },
  ],
  [
    'sbt',
    {
      'build.sbt':
        'lazy val free = project\nlazy val paid = (project in file("paid-plan"))\nlazy val app = project\n  .dependsOn(free % Test, paid)\n',
    },
  ],
])('a JVM build chooses between namesakes through %s', async (_, manifests) => {
  expect(await planSeenBy(MAIN, manifests)).toEqual([PAID]);
});

test('tests see their own dependencies, and a build that says nothing plain costs no edge', async () => {
  const forTests = { 'app/build.gradle': "testImplementation project(':paid-plan')" };
  expect(await planSeenBy('app/src/test/java/d/Main.java', forTests)).toEqual([PAID]);
  expect(await planSeenBy(MAIN, { 'app/build.gradle': 'implementation project(Modules.plan)' })).toEqual([FREE]);
});

test('an operator among the selectors of a Scala import hides none of the others', async () => {
  const index = await indexOf({
    'a/Pump.scala': 'package a\nclass Pump\n',
    'b/Main.scala': 'package b\nimport a.{:<:, Pump}\n',
  });
  expect(edgesOf(index)).toEqual({ 'b/Main.scala': ['a/Pump.scala'] });
});
