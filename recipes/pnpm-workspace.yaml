# A root of its own, so that only the tests of the recipes install these libraries.
packages: []
