import { defineConverterTag } from 'faces-elements';
import './core.js';
import { tags } from './tags.js';

for (const { name, converterId } of tags) defineConverterTag(name, converterId);
