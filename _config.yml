title: Roller chain drive handbook
author: the chainkit authors
copyright: "2026"
logo: book/_static/icon.svg
only_build_toc_files: true
exclude_patterns: [_build, ".*", "**/.*", dist, venv, env, tests, chainkit, book/chainbook, README.md]

execute:
  execute_notebooks: force  # a cache would not notice a change in chainkit
  timeout: 120

parse:
  myst_enable_extensions: [colon_fence, deflist, dollarmath]

html:
  favicon: book/_static/icon.svg
  extra_footer: >-
    Independent of the catalogues' publishers, whose figures remain theirs.
    Have the chain's maker confirm a final design.

sphinx:
  recursive_update: true
  extra_extensions: [sphinx.ext.autodoc]
  local_extensions:
    handbook: book/_ext
  config:
    add_module_names: false
    autodoc_member_order: bysource
    autodoc_type_aliases: {ArrayLike: ArrayLike}
    html_context: {default_mode: auto}
    html_css_files: [site.css, print.css]
    html_math_renderer: katex
    html_static_path: [book/_static]
    html_theme_options:
      logo: {text: Roller chain drive handbook, alt_text: ""}
      home_page_in_toc: false  # the title above the contents leads there
      show_navbar_depth: 0  # only the current part is open
      navbar_persistent: []  # else the theme adds an empty top bar
    myst_heading_anchors: 3
    nb_code_prompt_hide: Hide the Python
    nb_code_prompt_show: Show the Python
    nb_execution_raise_on_error: true
    nb_ipywidgets_js: {}
    nb_merge_streams: true
    nb_mime_priority_overrides: [[html, application/vnd.jupyter.widget-view+json, null]]
