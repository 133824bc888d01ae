// Written by `npm run schemas` from schemas/. Do not edit.
// @ts-nocheck
import type { ValidateFunction } from 'ajv';
import { numberPattern } from '../src/strategy/argument.js';
"use strict";
export const validateTables: ValidateFunction = validate10;
const schema11 = {"type":"object","required":["version","clock","controller","environment","states"],"properties":{"version":{"const":1},"clock":{"type":"string"},"bound":{"anyOf":[{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]},"controller":{"type":"object","required":["epsilon","optimal","tables"],"properties":{"epsilon":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},"optimal":{"type":"boolean"},"tables":{"type":"array","items":{"type":"object","required":["kind"],"properties":{"kind":{"enum":["finish","steady","optimal"]},"margin":{"anyOf":[{"type":"object","required":["most","cost"],"properties":{"most":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},"cost":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},{"type":"null"}]}}}}}},"environment":{"type":"object","required":["epsilon"],"properties":{"epsilon":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"states":{"type":"array","items":{"type":"object","required":["location","owner","target","rate","value","transitions","tables","replies"],"properties":{"location":{"type":"string"},"owner":{"enum":["controller","environment"]},"target":{"type":"boolean"},"rate":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"value":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed","slope","offset"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"},"slope":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"offset":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}},"transitions":{"type":"array","items":{"type":"object","required":["line","by","to","cost","reset"],"properties":{"transition":{"type":["integer","null"],"minimum":0},"edges":{"type":["array","null"],"items":{"type":"object","required":["process","from","to","line"],"properties":{"process":{"type":"string"},"from":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"name":{"type":["string","null"]}}}},"channel":{"type":["string","null"]},"name":{"type":["string","null"]},"line":{"type":"integer","minimum":1},"by":{"enum":["controller","environment"]},"to":{"type":"object","required":["location"],"properties":{"location":{"type":"string"}}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"reset":{"type":"boolean"}}}},"tables":{"type":"array","items":{"type":"object","required":["needs","rules"],"properties":{"needs":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed","slope","offset"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"},"slope":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"offset":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}},"rules":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed"],"properties":{"from":{"type":"object","required":["base","perMargin"],"properties":{"base":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"perMargin":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"fromClosed":{"type":"boolean"},"to":{"type":"object","required":["base","perMargin"],"properties":{"base":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"perMargin":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"toClosed":{"type":"boolean"},"transition":{"type":["integer","null"],"minimum":0},"choice":{"type":["integer","null"],"minimum":0},"until":{"anyOf":[{"type":"object","required":["slope","offset"],"properties":{"slope":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"offset":{"type":"object","required":["base","perMargin"],"properties":{"base":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"perMargin":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}}},{"type":"null"}]},"untilBudget":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]}}}}}}},"entered":{"type":["array","null"],"items":{"type":"object","required":["from","fromClosed","to","toClosed"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"}}}},"replies":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed","moment"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"},"transition":{"type":["integer","null"],"minimum":0},"choice":{"type":["integer","null"],"minimum":0},"moment":{"oneOf":[{"type":"object","required":["kind"],"properties":{"kind":{"const":"now"}}},{"type":"object","required":["kind","at"],"properties":{"kind":{"const":"at"},"at":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},{"type":"object","required":["kind","at","room","pace"],"properties":{"kind":{"enum":["before","after"]},"at":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"room":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"pace":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},{"type":"object","required":["kind","after","rest"],"properties":{"kind":{"const":"late"},"after":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"rest":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}],"type":"object","discriminator":{"propertyName":"kind"}}}}}}}}}};
const func2 = numberPattern;
const pattern0 = func2("^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");
const pattern1 = func2("^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");
const pattern6 = func2("^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((((data.version === undefined) && (missing0 = "version")) || ((data.clock === undefined) && (missing0 = "clock"))) || ((data.controller === undefined) && (missing0 = "controller"))) || ((data.environment === undefined) && (missing0 = "environment"))) || ((data.states === undefined) && (missing0 = "states"))){
validate10.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},schema:schema11.required,parentSchema:schema11,data}];
return false;
}
else {
if(data.version !== undefined){
let data0 = data.version;
const _errs1 = errors;
if(1 !== data0){
validate10.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},schema:1,parentSchema:schema11.properties.version,data:data0}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.clock !== undefined){
let data1 = data.clock;
const _errs2 = errors;
if(typeof data1 !== "string"){
validate10.errors = [{instancePath:instancePath+"/clock",schemaPath:"#/properties/clock/type",keyword:"type",params:{type: "string"},schema:schema11.properties.clock.type,parentSchema:schema11.properties.clock,data:data1}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bound !== undefined){
let data2 = data.bound;
const _errs4 = errors;
const _errs5 = errors;
let valid1 = false;
const _errs6 = errors;
if(errors === _errs6){
if(typeof data2 === "string"){
if(!pattern0.test(data2)){
const err0 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.bound.anyOf[0],data:data2};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.bound.anyOf[0].type,parentSchema:schema11.properties.bound.anyOf[0],data:data2};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs6 === errors;
valid1 = valid1 || _valid0;
if(!valid1){
const _errs8 = errors;
if(data2 !== null){
const err2 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.bound.anyOf[1].type,parentSchema:schema11.properties.bound.anyOf[1],data:data2};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs8 === errors;
valid1 = valid1 || _valid0;
}
if(!valid1){
const err3 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.bound.anyOf,parentSchema:schema11.properties.bound,data:data2};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs5;
if(vErrors !== null){
if(_errs5){
vErrors.length = _errs5;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs4 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.controller !== undefined){
let data3 = data.controller;
const _errs10 = errors;
if(errors === _errs10){
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
let missing1;
if((((data3.epsilon === undefined) && (missing1 = "epsilon")) || ((data3.optimal === undefined) && (missing1 = "optimal"))) || ((data3.tables === undefined) && (missing1 = "tables"))){
validate10.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/required",keyword:"required",params:{missingProperty: missing1},schema:schema11.properties.controller.required,parentSchema:schema11.properties.controller,data:data3}];
return false;
}
else {
if(data3.epsilon !== undefined){
let data4 = data3.epsilon;
const _errs12 = errors;
if(errors === _errs12){
if(typeof data4 === "string"){
if(!pattern1.test(data4)){
validate10.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.epsilon,data:data4}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.epsilon.type,parentSchema:schema11.properties.controller.properties.epsilon,data:data4}];
return false;
}
}
var valid2 = _errs12 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data3.optimal !== undefined){
let data5 = data3.optimal;
const _errs14 = errors;
if(typeof data5 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/controller/optimal",schemaPath:"#/properties/controller/properties/optimal/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.controller.properties.optimal.type,parentSchema:schema11.properties.controller.properties.optimal,data:data5}];
return false;
}
var valid2 = _errs14 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data3.tables !== undefined){
let data6 = data3.tables;
const _errs16 = errors;
if(errors === _errs16){
if(Array.isArray(data6)){
var valid3 = true;
const len0 = data6.length;
for(let i0=0; i0<len0; i0++){
let data7 = data6[i0];
const _errs18 = errors;
if(errors === _errs18){
if(data7 && typeof data7 == "object" && !Array.isArray(data7)){
let missing2;
if((data7.kind === undefined) && (missing2 = "kind")){
validate10.errors = [{instancePath:instancePath+"/controller/tables/" + i0,schemaPath:"#/properties/controller/properties/tables/items/required",keyword:"required",params:{missingProperty: missing2},schema:schema11.properties.controller.properties.tables.items.required,parentSchema:schema11.properties.controller.properties.tables.items,data:data7}];
return false;
}
else {
if(data7.kind !== undefined){
let data8 = data7.kind;
const _errs20 = errors;
if(!(((data8 === "finish") || (data8 === "steady")) || (data8 === "optimal"))){
validate10.errors = [{instancePath:instancePath+"/controller/tables/" + i0+"/kind",schemaPath:"#/properties/controller/properties/tables/items/properties/kind/enum",keyword:"enum",params:{allowedValues: schema11.properties.controller.properties.tables.items.properties.kind.enum},schema:schema11.properties.controller.properties.tables.items.properties.kind.enum,parentSchema:schema11.properties.controller.properties.tables.items.properties.kind,data:data8}];
return false;
}
var valid4 = _errs20 === errors;
}
else {
var valid4 = true;
}
if(valid4){
if(data7.margin !== undefined){
let data9 = data7.margin;
const _errs21 = errors;
const _errs22 = errors;
let valid5 = false;
const _errs23 = errors;
if(errors === _errs23){
if(data9 && typeof data9 == "object" && !Array.isArray(data9)){
let missing3;
if(((data9.most === undefined) && (missing3 = "most")) || ((data9.cost === undefined) && (missing3 = "cost"))){
const err4 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/required",keyword:"required",params:{missingProperty: missing3},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].required,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
else {
if(data9.most !== undefined){
let data10 = data9.most;
const _errs25 = errors;
if(errors === _errs25){
if(typeof data10 === "string"){
if(!pattern1.test(data10)){
const err5 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/most",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/most/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.most,data:data10};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/most",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/most/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.most.type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.most,data:data10};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
var valid6 = _errs25 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data9.cost !== undefined){
let data11 = data9.cost;
const _errs27 = errors;
if(errors === _errs27){
if(typeof data11 === "string"){
if(!pattern1.test(data11)){
const err7 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/cost",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.cost,data:data11};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/cost",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.cost.type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.cost,data:data11};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
var valid6 = _errs27 === errors;
}
else {
var valid6 = true;
}
}
}
}
else {
const err9 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/type",keyword:"type",params:{type: "object"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
var _valid1 = _errs23 === errors;
valid5 = valid5 || _valid1;
if(!valid5){
const _errs29 = errors;
if(data9 !== null){
const err10 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[1].type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[1],data:data9};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
var _valid1 = _errs29 === errors;
valid5 = valid5 || _valid1;
}
if(!valid5){
const err11 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin,data:data9};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs22;
if(vErrors !== null){
if(_errs22){
vErrors.length = _errs22;
}
else {
vErrors = null;
}
}
}
var valid4 = _errs21 === errors;
}
else {
var valid4 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/tables/" + i0,schemaPath:"#/properties/controller/properties/tables/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.controller.properties.tables.items.type,parentSchema:schema11.properties.controller.properties.tables.items,data:data7}];
return false;
}
}
var valid3 = _errs18 === errors;
if(!valid3){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/tables",schemaPath:"#/properties/controller/properties/tables/type",keyword:"type",params:{type: "array"},schema:schema11.properties.controller.properties.tables.type,parentSchema:schema11.properties.controller.properties.tables,data:data6}];
return false;
}
}
var valid2 = _errs16 === errors;
}
else {
var valid2 = true;
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/type",keyword:"type",params:{type: "object"},schema:schema11.properties.controller.type,parentSchema:schema11.properties.controller,data:data3}];
return false;
}
}
var valid0 = _errs10 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.environment !== undefined){
let data12 = data.environment;
const _errs31 = errors;
if(errors === _errs31){
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
let missing4;
if((data12.epsilon === undefined) && (missing4 = "epsilon")){
validate10.errors = [{instancePath:instancePath+"/environment",schemaPath:"#/properties/environment/required",keyword:"required",params:{missingProperty: missing4},schema:schema11.properties.environment.required,parentSchema:schema11.properties.environment,data:data12}];
return false;
}
else {
if(data12.epsilon !== undefined){
let data13 = data12.epsilon;
const _errs33 = errors;
if(errors === _errs33){
if(typeof data13 === "string"){
if(!pattern1.test(data13)){
validate10.errors = [{instancePath:instancePath+"/environment/epsilon",schemaPath:"#/properties/environment/properties/epsilon/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.environment.properties.epsilon,data:data13}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/environment/epsilon",schemaPath:"#/properties/environment/properties/epsilon/type",keyword:"type",params:{type: "string"},schema:schema11.properties.environment.properties.epsilon.type,parentSchema:schema11.properties.environment.properties.epsilon,data:data13}];
return false;
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/environment",schemaPath:"#/properties/environment/type",keyword:"type",params:{type: "object"},schema:schema11.properties.environment.type,parentSchema:schema11.properties.environment,data:data12}];
return false;
}
}
var valid0 = _errs31 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.states !== undefined){
let data14 = data.states;
const _errs35 = errors;
if(errors === _errs35){
if(Array.isArray(data14)){
var valid8 = true;
const len1 = data14.length;
for(let i1=0; i1<len1; i1++){
let data15 = data14[i1];
const _errs37 = errors;
if(errors === _errs37){
if(data15 && typeof data15 == "object" && !Array.isArray(data15)){
let missing5;
if(((((((((data15.location === undefined) && (missing5 = "location")) || ((data15.owner === undefined) && (missing5 = "owner"))) || ((data15.target === undefined) && (missing5 = "target"))) || ((data15.rate === undefined) && (missing5 = "rate"))) || ((data15.value === undefined) && (missing5 = "value"))) || ((data15.transitions === undefined) && (missing5 = "transitions"))) || ((data15.tables === undefined) && (missing5 = "tables"))) || ((data15.replies === undefined) && (missing5 = "replies"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/required",keyword:"required",params:{missingProperty: missing5},schema:schema11.properties.states.items.required,parentSchema:schema11.properties.states.items,data:data15}];
return false;
}
else {
if(data15.location !== undefined){
let data16 = data15.location;
const _errs39 = errors;
if(typeof data16 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/location",schemaPath:"#/properties/states/items/properties/location/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.location.type,parentSchema:schema11.properties.states.items.properties.location,data:data16}];
return false;
}
var valid9 = _errs39 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.owner !== undefined){
let data17 = data15.owner;
const _errs41 = errors;
if(!((data17 === "controller") || (data17 === "environment"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/owner",schemaPath:"#/properties/states/items/properties/owner/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.owner.enum},schema:schema11.properties.states.items.properties.owner.enum,parentSchema:schema11.properties.states.items.properties.owner,data:data17}];
return false;
}
var valid9 = _errs41 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.target !== undefined){
let data18 = data15.target;
const _errs42 = errors;
if(typeof data18 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/target",schemaPath:"#/properties/states/items/properties/target/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.target.type,parentSchema:schema11.properties.states.items.properties.target,data:data18}];
return false;
}
var valid9 = _errs42 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.rate !== undefined){
let data19 = data15.rate;
const _errs44 = errors;
if(errors === _errs44){
if(typeof data19 === "string"){
if(!pattern0.test(data19)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.rate,data:data19}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.rate.type,parentSchema:schema11.properties.states.items.properties.rate,data:data19}];
return false;
}
}
var valid9 = _errs44 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.value !== undefined){
let data20 = data15.value;
const _errs46 = errors;
if(errors === _errs46){
if(Array.isArray(data20)){
var valid10 = true;
const len2 = data20.length;
for(let i2=0; i2<len2; i2++){
let data21 = data20[i2];
const _errs48 = errors;
if(errors === _errs48){
if(data21 && typeof data21 == "object" && !Array.isArray(data21)){
let missing6;
if(((((((data21.from === undefined) && (missing6 = "from")) || ((data21.fromClosed === undefined) && (missing6 = "fromClosed"))) || ((data21.to === undefined) && (missing6 = "to"))) || ((data21.toClosed === undefined) && (missing6 = "toClosed"))) || ((data21.slope === undefined) && (missing6 = "slope"))) || ((data21.offset === undefined) && (missing6 = "offset"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2,schemaPath:"#/properties/states/items/properties/value/items/required",keyword:"required",params:{missingProperty: missing6},schema:schema11.properties.states.items.properties.value.items.required,parentSchema:schema11.properties.states.items.properties.value.items,data:data21}];
return false;
}
else {
if(data21.from !== undefined){
let data22 = data21.from;
const _errs50 = errors;
if(errors === _errs50){
if(typeof data22 === "string"){
if(!pattern6.test(data22)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/from",schemaPath:"#/properties/states/items/properties/value/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.from,data:data22}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/from",schemaPath:"#/properties/states/items/properties/value/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.from,data:data22}];
return false;
}
}
var valid11 = _errs50 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data21.fromClosed !== undefined){
let data23 = data21.fromClosed;
const _errs52 = errors;
if(typeof data23 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/fromClosed",schemaPath:"#/properties/states/items/properties/value/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.value.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.fromClosed,data:data23}];
return false;
}
var valid11 = _errs52 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data21.to !== undefined){
let data24 = data21.to;
const _errs54 = errors;
if(errors === _errs54){
if(typeof data24 === "string"){
if(!pattern6.test(data24)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/to",schemaPath:"#/properties/states/items/properties/value/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.to,data:data24}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/to",schemaPath:"#/properties/states/items/properties/value/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.to,data:data24}];
return false;
}
}
var valid11 = _errs54 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data21.toClosed !== undefined){
let data25 = data21.toClosed;
const _errs56 = errors;
if(typeof data25 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/toClosed",schemaPath:"#/properties/states/items/properties/value/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.value.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.toClosed,data:data25}];
return false;
}
var valid11 = _errs56 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data21.slope !== undefined){
let data26 = data21.slope;
const _errs58 = errors;
if(errors === _errs58){
if(typeof data26 === "string"){
if(!pattern0.test(data26)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/slope",schemaPath:"#/properties/states/items/properties/value/items/properties/slope/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.slope,data:data26}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/slope",schemaPath:"#/properties/states/items/properties/value/items/properties/slope/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.slope.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.slope,data:data26}];
return false;
}
}
var valid11 = _errs58 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data21.offset !== undefined){
let data27 = data21.offset;
const _errs60 = errors;
if(errors === _errs60){
if(typeof data27 === "string"){
if(!pattern6.test(data27)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/offset",schemaPath:"#/properties/states/items/properties/value/items/properties/offset/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.offset,data:data27}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/offset",schemaPath:"#/properties/states/items/properties/value/items/properties/offset/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.offset.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.offset,data:data27}];
return false;
}
}
var valid11 = _errs60 === errors;
}
else {
var valid11 = true;
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2,schemaPath:"#/properties/states/items/properties/value/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.value.items.type,parentSchema:schema11.properties.states.items.properties.value.items,data:data21}];
return false;
}
}
var valid10 = _errs48 === errors;
if(!valid10){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value",schemaPath:"#/properties/states/items/properties/value/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.value.type,parentSchema:schema11.properties.states.items.properties.value,data:data20}];
return false;
}
}
var valid9 = _errs46 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.transitions !== undefined){
let data28 = data15.transitions;
const _errs62 = errors;
if(errors === _errs62){
if(Array.isArray(data28)){
var valid12 = true;
const len3 = data28.length;
for(let i3=0; i3<len3; i3++){
let data29 = data28[i3];
const _errs64 = errors;
if(errors === _errs64){
if(data29 && typeof data29 == "object" && !Array.isArray(data29)){
let missing7;
if((((((data29.line === undefined) && (missing7 = "line")) || ((data29.by === undefined) && (missing7 = "by"))) || ((data29.to === undefined) && (missing7 = "to"))) || ((data29.cost === undefined) && (missing7 = "cost"))) || ((data29.reset === undefined) && (missing7 = "reset"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/required",keyword:"required",params:{missingProperty: missing7},schema:schema11.properties.states.items.properties.transitions.items.required,parentSchema:schema11.properties.states.items.properties.transitions.items,data:data29}];
return false;
}
else {
if(data29.transition !== undefined){
let data30 = data29.transition;
const _errs66 = errors;
if((!(((typeof data30 == "number") && (!(data30 % 1) && !isNaN(data30))) && (isFinite(data30)))) && (data30 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/type",keyword:"type",params:{type: schema11.properties.states.items.properties.transitions.items.properties.transition.type},schema:schema11.properties.states.items.properties.transitions.items.properties.transition.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.transition,data:data30}];
return false;
}
if(errors === _errs66){
if((typeof data30 == "number") && (isFinite(data30))){
if(data30 < 0 || isNaN(data30)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.transition,data:data30}];
return false;
}
}
}
var valid13 = _errs66 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data29.edges !== undefined){
let data31 = data29.edges;
const _errs68 = errors;
if((!(Array.isArray(data31))) && (data31 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/type",keyword:"type",params:{type: schema11.properties.states.items.properties.transitions.items.properties.edges.type},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges,data:data31}];
return false;
}
if(errors === _errs68){
if(Array.isArray(data31)){
var valid14 = true;
const len4 = data31.length;
for(let i4=0; i4<len4; i4++){
let data32 = data31[i4];
const _errs70 = errors;
if(errors === _errs70){
if(data32 && typeof data32 == "object" && !Array.isArray(data32)){
let missing8;
if(((((data32.process === undefined) && (missing8 = "process")) || ((data32.from === undefined) && (missing8 = "from"))) || ((data32.to === undefined) && (missing8 = "to"))) || ((data32.line === undefined) && (missing8 = "line"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/required",keyword:"required",params:{missingProperty: missing8},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.required,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items,data:data32}];
return false;
}
else {
if(data32.process !== undefined){
let data33 = data32.process;
const _errs72 = errors;
if(typeof data33 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/process",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/process/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.process.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.process,data:data33}];
return false;
}
var valid15 = _errs72 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data32.from !== undefined){
let data34 = data32.from;
const _errs74 = errors;
if(typeof data34 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/from",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.from,data:data34}];
return false;
}
var valid15 = _errs74 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data32.to !== undefined){
let data35 = data32.to;
const _errs76 = errors;
if(typeof data35 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.to,data:data35}];
return false;
}
var valid15 = _errs76 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data32.line !== undefined){
let data36 = data32.line;
const _errs78 = errors;
if(!(((typeof data36 == "number") && (!(data36 % 1) && !isNaN(data36))) && (isFinite(data36)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.line.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data36}];
return false;
}
if(errors === _errs78){
if((typeof data36 == "number") && (isFinite(data36))){
if(data36 < 1 || isNaN(data36)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data36}];
return false;
}
}
}
var valid15 = _errs78 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data32.name !== undefined){
let data37 = data32.name;
const _errs80 = errors;
if((typeof data37 !== "string") && (data37 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/name/type",keyword:"type",params:{type: schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.name.type},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.name.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.name,data:data37}];
return false;
}
var valid15 = _errs80 === errors;
}
else {
var valid15 = true;
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items,data:data32}];
return false;
}
}
var valid14 = _errs70 === errors;
if(!valid14){
break;
}
}
}
}
var valid13 = _errs68 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data29.channel !== undefined){
let data38 = data29.channel;
const _errs82 = errors;
if((typeof data38 !== "string") && (data38 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/channel",schemaPath:"#/properties/states/items/properties/transitions/items/properties/channel/type",keyword:"type",params:{type: schema11.properties.states.items.properties.transitions.items.properties.channel.type},schema:schema11.properties.states.items.properties.transitions.items.properties.channel.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.channel,data:data38}];
return false;
}
var valid13 = _errs82 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data29.name !== undefined){
let data39 = data29.name;
const _errs84 = errors;
if((typeof data39 !== "string") && (data39 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/name/type",keyword:"type",params:{type: schema11.properties.states.items.properties.transitions.items.properties.name.type},schema:schema11.properties.states.items.properties.transitions.items.properties.name.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.name,data:data39}];
return false;
}
var valid13 = _errs84 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data29.line !== undefined){
let data40 = data29.line;
const _errs86 = errors;
if(!(((typeof data40 == "number") && (!(data40 % 1) && !isNaN(data40))) && (isFinite(data40)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.transitions.items.properties.line.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.line,data:data40}];
return false;
}
if(errors === _errs86){
if((typeof data40 == "number") && (isFinite(data40))){
if(data40 < 1 || isNaN(data40)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.line,data:data40}];
return false;
}
}
}
var valid13 = _errs86 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data29.by !== undefined){
let data41 = data29.by;
const _errs88 = errors;
if(!((data41 === "controller") || (data41 === "environment"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/by",schemaPath:"#/properties/states/items/properties/transitions/items/properties/by/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.transitions.items.properties.by.enum},schema:schema11.properties.states.items.properties.transitions.items.properties.by.enum,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.by,data:data41}];
return false;
}
var valid13 = _errs88 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data29.to !== undefined){
let data42 = data29.to;
const _errs89 = errors;
if(errors === _errs89){
if(data42 && typeof data42 == "object" && !Array.isArray(data42)){
let missing9;
if((data42.location === undefined) && (missing9 = "location")){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/required",keyword:"required",params:{missingProperty: missing9},schema:schema11.properties.states.items.properties.transitions.items.properties.to.required,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to,data:data42}];
return false;
}
else {
if(data42.location !== undefined){
let data43 = data42.location;
if(typeof data43 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/location",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/location/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.location.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.location,data:data43}];
return false;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to,data:data42}];
return false;
}
}
var valid13 = _errs89 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data29.cost !== undefined){
let data44 = data29.cost;
const _errs93 = errors;
if(errors === _errs93){
if(typeof data44 === "string"){
if(!pattern0.test(data44)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.transitions.items.properties.cost,data:data44}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.cost.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.cost,data:data44}];
return false;
}
}
var valid13 = _errs93 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data29.reset !== undefined){
let data45 = data29.reset;
const _errs95 = errors;
if(typeof data45 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/reset",schemaPath:"#/properties/states/items/properties/transitions/items/properties/reset/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.transitions.items.properties.reset.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.reset,data:data45}];
return false;
}
var valid13 = _errs95 === errors;
}
else {
var valid13 = true;
}
}
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.type,parentSchema:schema11.properties.states.items.properties.transitions.items,data:data29}];
return false;
}
}
var valid12 = _errs64 === errors;
if(!valid12){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions",schemaPath:"#/properties/states/items/properties/transitions/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.transitions.type,parentSchema:schema11.properties.states.items.properties.transitions,data:data28}];
return false;
}
}
var valid9 = _errs62 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.tables !== undefined){
let data46 = data15.tables;
const _errs97 = errors;
if(errors === _errs97){
if(Array.isArray(data46)){
var valid17 = true;
const len5 = data46.length;
for(let i5=0; i5<len5; i5++){
let data47 = data46[i5];
const _errs99 = errors;
if(errors === _errs99){
if(data47 && typeof data47 == "object" && !Array.isArray(data47)){
let missing10;
if(((data47.needs === undefined) && (missing10 = "needs")) || ((data47.rules === undefined) && (missing10 = "rules"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5,schemaPath:"#/properties/states/items/properties/tables/items/required",keyword:"required",params:{missingProperty: missing10},schema:schema11.properties.states.items.properties.tables.items.required,parentSchema:schema11.properties.states.items.properties.tables.items,data:data47}];
return false;
}
else {
if(data47.needs !== undefined){
let data48 = data47.needs;
const _errs101 = errors;
if(errors === _errs101){
if(Array.isArray(data48)){
var valid19 = true;
const len6 = data48.length;
for(let i6=0; i6<len6; i6++){
let data49 = data48[i6];
const _errs103 = errors;
if(errors === _errs103){
if(data49 && typeof data49 == "object" && !Array.isArray(data49)){
let missing11;
if(((((((data49.from === undefined) && (missing11 = "from")) || ((data49.fromClosed === undefined) && (missing11 = "fromClosed"))) || ((data49.to === undefined) && (missing11 = "to"))) || ((data49.toClosed === undefined) && (missing11 = "toClosed"))) || ((data49.slope === undefined) && (missing11 = "slope"))) || ((data49.offset === undefined) && (missing11 = "offset"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6,schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/required",keyword:"required",params:{missingProperty: missing11},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items,data:data49}];
return false;
}
else {
if(data49.from !== undefined){
let data50 = data49.from;
const _errs105 = errors;
if(errors === _errs105){
if(typeof data50 === "string"){
if(!pattern6.test(data50)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.from,data:data50}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.from,data:data50}];
return false;
}
}
var valid20 = _errs105 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data49.fromClosed !== undefined){
let data51 = data49.fromClosed;
const _errs107 = errors;
if(typeof data51 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/fromClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.fromClosed,data:data51}];
return false;
}
var valid20 = _errs107 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data49.to !== undefined){
let data52 = data49.to;
const _errs109 = errors;
if(errors === _errs109){
if(typeof data52 === "string"){
if(!pattern6.test(data52)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.to,data:data52}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.to,data:data52}];
return false;
}
}
var valid20 = _errs109 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data49.toClosed !== undefined){
let data53 = data49.toClosed;
const _errs111 = errors;
if(typeof data53 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/toClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.toClosed,data:data53}];
return false;
}
var valid20 = _errs111 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data49.slope !== undefined){
let data54 = data49.slope;
const _errs113 = errors;
if(errors === _errs113){
if(typeof data54 === "string"){
if(!pattern0.test(data54)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/slope/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.slope,data:data54}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/slope/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.slope.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.slope,data:data54}];
return false;
}
}
var valid20 = _errs113 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data49.offset !== undefined){
let data55 = data49.offset;
const _errs115 = errors;
if(errors === _errs115){
if(typeof data55 === "string"){
if(!pattern6.test(data55)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/offset/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.offset,data:data55}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/offset/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.offset.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.offset,data:data55}];
return false;
}
}
var valid20 = _errs115 === errors;
}
else {
var valid20 = true;
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6,schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items,data:data49}];
return false;
}
}
var valid19 = _errs103 === errors;
if(!valid19){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs,data:data48}];
return false;
}
}
var valid18 = _errs101 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data47.rules !== undefined){
let data56 = data47.rules;
const _errs117 = errors;
if(errors === _errs117){
if(Array.isArray(data56)){
var valid21 = true;
const len7 = data56.length;
for(let i7=0; i7<len7; i7++){
let data57 = data56[i7];
const _errs119 = errors;
if(errors === _errs119){
if(data57 && typeof data57 == "object" && !Array.isArray(data57)){
let missing12;
if(((((data57.from === undefined) && (missing12 = "from")) || ((data57.fromClosed === undefined) && (missing12 = "fromClosed"))) || ((data57.to === undefined) && (missing12 = "to"))) || ((data57.toClosed === undefined) && (missing12 = "toClosed"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7,schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/required",keyword:"required",params:{missingProperty: missing12},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items,data:data57}];
return false;
}
else {
if(data57.from !== undefined){
let data58 = data57.from;
const _errs121 = errors;
if(errors === _errs121){
if(data58 && typeof data58 == "object" && !Array.isArray(data58)){
let missing13;
if(((data58.base === undefined) && (missing13 = "base")) || ((data58.perMargin === undefined) && (missing13 = "perMargin"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/required",keyword:"required",params:{missingProperty: missing13},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from,data:data58}];
return false;
}
else {
if(data58.base !== undefined){
let data59 = data58.base;
const _errs123 = errors;
if(errors === _errs123){
if(typeof data59 === "string"){
if(!pattern6.test(data59)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/base/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.base,data:data59}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/base/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.base.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.base,data:data59}];
return false;
}
}
var valid23 = _errs123 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data58.perMargin !== undefined){
let data60 = data58.perMargin;
const _errs125 = errors;
if(errors === _errs125){
if(typeof data60 === "string"){
if(!pattern0.test(data60)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/perMargin/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.perMargin,data:data60}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/perMargin/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.perMargin.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.perMargin,data:data60}];
return false;
}
}
var valid23 = _errs125 === errors;
}
else {
var valid23 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from,data:data58}];
return false;
}
}
var valid22 = _errs121 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data57.fromClosed !== undefined){
let data61 = data57.fromClosed;
const _errs127 = errors;
if(typeof data61 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/fromClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.fromClosed,data:data61}];
return false;
}
var valid22 = _errs127 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data57.to !== undefined){
let data62 = data57.to;
const _errs129 = errors;
if(errors === _errs129){
if(data62 && typeof data62 == "object" && !Array.isArray(data62)){
let missing14;
if(((data62.base === undefined) && (missing14 = "base")) || ((data62.perMargin === undefined) && (missing14 = "perMargin"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/required",keyword:"required",params:{missingProperty: missing14},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to,data:data62}];
return false;
}
else {
if(data62.base !== undefined){
let data63 = data62.base;
const _errs131 = errors;
if(errors === _errs131){
if(typeof data63 === "string"){
if(!pattern6.test(data63)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/base/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.base,data:data63}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/base/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.base.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.base,data:data63}];
return false;
}
}
var valid24 = _errs131 === errors;
}
else {
var valid24 = true;
}
if(valid24){
if(data62.perMargin !== undefined){
let data64 = data62.perMargin;
const _errs133 = errors;
if(errors === _errs133){
if(typeof data64 === "string"){
if(!pattern0.test(data64)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/perMargin/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.perMargin,data:data64}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/perMargin/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.perMargin.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.perMargin,data:data64}];
return false;
}
}
var valid24 = _errs133 === errors;
}
else {
var valid24 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to,data:data62}];
return false;
}
}
var valid22 = _errs129 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data57.toClosed !== undefined){
let data65 = data57.toClosed;
const _errs135 = errors;
if(typeof data65 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/toClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.toClosed,data:data65}];
return false;
}
var valid22 = _errs135 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data57.transition !== undefined){
let data66 = data57.transition;
const _errs137 = errors;
if((!(((typeof data66 == "number") && (!(data66 % 1) && !isNaN(data66))) && (isFinite(data66)))) && (data66 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/transition",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/transition/type",keyword:"type",params:{type: schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition.type},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition,data:data66}];
return false;
}
if(errors === _errs137){
if((typeof data66 == "number") && (isFinite(data66))){
if(data66 < 0 || isNaN(data66)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/transition",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition,data:data66}];
return false;
}
}
}
var valid22 = _errs137 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data57.choice !== undefined){
let data67 = data57.choice;
const _errs139 = errors;
if((!(((typeof data67 == "number") && (!(data67 % 1) && !isNaN(data67))) && (isFinite(data67)))) && (data67 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/choice",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/choice/type",keyword:"type",params:{type: schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice.type},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice,data:data67}];
return false;
}
if(errors === _errs139){
if((typeof data67 == "number") && (isFinite(data67))){
if(data67 < 0 || isNaN(data67)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/choice",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/choice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice,data:data67}];
return false;
}
}
}
var valid22 = _errs139 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data57.until !== undefined){
let data68 = data57.until;
const _errs141 = errors;
const _errs142 = errors;
let valid25 = false;
const _errs143 = errors;
if(errors === _errs143){
if(data68 && typeof data68 == "object" && !Array.isArray(data68)){
let missing15;
if(((data68.slope === undefined) && (missing15 = "slope")) || ((data68.offset === undefined) && (missing15 = "offset"))){
const err12 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/required",keyword:"required",params:{missingProperty: missing15},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0],data:data68};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
else {
if(data68.slope !== undefined){
let data69 = data68.slope;
const _errs145 = errors;
if(errors === _errs145){
if(typeof data69 === "string"){
if(!pattern0.test(data69)){
const err13 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/slope/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.slope,data:data69};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
else {
const err14 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/slope/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.slope.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.slope,data:data69};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
var valid26 = _errs145 === errors;
}
else {
var valid26 = true;
}
if(valid26){
if(data68.offset !== undefined){
let data70 = data68.offset;
const _errs147 = errors;
if(errors === _errs147){
if(data70 && typeof data70 == "object" && !Array.isArray(data70)){
let missing16;
if(((data70.base === undefined) && (missing16 = "base")) || ((data70.perMargin === undefined) && (missing16 = "perMargin"))){
const err15 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/required",keyword:"required",params:{missingProperty: missing16},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset,data:data70};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
else {
if(data70.base !== undefined){
let data71 = data70.base;
const _errs149 = errors;
if(errors === _errs149){
if(typeof data71 === "string"){
if(!pattern6.test(data71)){
const err16 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/base/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.base,data:data71};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
else {
const err17 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/base/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.base.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.base,data:data71};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
var valid27 = _errs149 === errors;
}
else {
var valid27 = true;
}
if(valid27){
if(data70.perMargin !== undefined){
let data72 = data70.perMargin;
const _errs151 = errors;
if(errors === _errs151){
if(typeof data72 === "string"){
if(!pattern0.test(data72)){
const err18 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/perMargin/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.perMargin,data:data72};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
else {
const err19 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/perMargin/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.perMargin.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.perMargin,data:data72};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
var valid27 = _errs151 === errors;
}
else {
var valid27 = true;
}
}
}
}
else {
const err20 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset,data:data70};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
var valid26 = _errs147 === errors;
}
else {
var valid26 = true;
}
}
}
}
else {
const err21 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0],data:data68};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
var _valid2 = _errs143 === errors;
valid25 = valid25 || _valid2;
if(!valid25){
const _errs153 = errors;
if(data68 !== null){
const err22 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[1],data:data68};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
var _valid2 = _errs153 === errors;
valid25 = valid25 || _valid2;
}
if(!valid25){
const err23 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until,data:data68};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs142;
if(vErrors !== null){
if(_errs142){
vErrors.length = _errs142;
}
else {
vErrors = null;
}
}
}
var valid22 = _errs141 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data57.untilBudget !== undefined){
let data73 = data57.untilBudget;
const _errs155 = errors;
const _errs156 = errors;
let valid28 = false;
const _errs157 = errors;
if(errors === _errs157){
if(typeof data73 === "string"){
if(!pattern6.test(data73)){
const err24 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[0],data:data73};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
else {
const err25 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[0],data:data73};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
var _valid3 = _errs157 === errors;
valid28 = valid28 || _valid3;
if(!valid28){
const _errs159 = errors;
if(data73 !== null){
const err26 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[1],data:data73};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
var _valid3 = _errs159 === errors;
valid28 = valid28 || _valid3;
}
if(!valid28){
const err27 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget,data:data73};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs156;
if(vErrors !== null){
if(_errs156){
vErrors.length = _errs156;
}
else {
vErrors = null;
}
}
}
var valid22 = _errs155 === errors;
}
else {
var valid22 = true;
}
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7,schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items,data:data57}];
return false;
}
}
var valid21 = _errs119 === errors;
if(!valid21){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules,data:data56}];
return false;
}
}
var valid18 = _errs117 === errors;
}
else {
var valid18 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5,schemaPath:"#/properties/states/items/properties/tables/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.type,parentSchema:schema11.properties.states.items.properties.tables.items,data:data47}];
return false;
}
}
var valid17 = _errs99 === errors;
if(!valid17){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables",schemaPath:"#/properties/states/items/properties/tables/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.tables.type,parentSchema:schema11.properties.states.items.properties.tables,data:data46}];
return false;
}
}
var valid9 = _errs97 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.entered !== undefined){
let data74 = data15.entered;
const _errs161 = errors;
if((!(Array.isArray(data74))) && (data74 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered",schemaPath:"#/properties/states/items/properties/entered/type",keyword:"type",params:{type: schema11.properties.states.items.properties.entered.type},schema:schema11.properties.states.items.properties.entered.type,parentSchema:schema11.properties.states.items.properties.entered,data:data74}];
return false;
}
if(errors === _errs161){
if(Array.isArray(data74)){
var valid29 = true;
const len8 = data74.length;
for(let i8=0; i8<len8; i8++){
let data75 = data74[i8];
const _errs163 = errors;
if(errors === _errs163){
if(data75 && typeof data75 == "object" && !Array.isArray(data75)){
let missing17;
if(((((data75.from === undefined) && (missing17 = "from")) || ((data75.fromClosed === undefined) && (missing17 = "fromClosed"))) || ((data75.to === undefined) && (missing17 = "to"))) || ((data75.toClosed === undefined) && (missing17 = "toClosed"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8,schemaPath:"#/properties/states/items/properties/entered/items/required",keyword:"required",params:{missingProperty: missing17},schema:schema11.properties.states.items.properties.entered.items.required,parentSchema:schema11.properties.states.items.properties.entered.items,data:data75}];
return false;
}
else {
if(data75.from !== undefined){
let data76 = data75.from;
const _errs165 = errors;
if(errors === _errs165){
if(typeof data76 === "string"){
if(!pattern6.test(data76)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/from",schemaPath:"#/properties/states/items/properties/entered/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.entered.items.properties.from,data:data76}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/from",schemaPath:"#/properties/states/items/properties/entered/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.entered.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.from,data:data76}];
return false;
}
}
var valid30 = _errs165 === errors;
}
else {
var valid30 = true;
}
if(valid30){
if(data75.fromClosed !== undefined){
let data77 = data75.fromClosed;
const _errs167 = errors;
if(typeof data77 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/fromClosed",schemaPath:"#/properties/states/items/properties/entered/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.entered.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.fromClosed,data:data77}];
return false;
}
var valid30 = _errs167 === errors;
}
else {
var valid30 = true;
}
if(valid30){
if(data75.to !== undefined){
let data78 = data75.to;
const _errs169 = errors;
if(errors === _errs169){
if(typeof data78 === "string"){
if(!pattern6.test(data78)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/to",schemaPath:"#/properties/states/items/properties/entered/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.entered.items.properties.to,data:data78}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/to",schemaPath:"#/properties/states/items/properties/entered/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.entered.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.to,data:data78}];
return false;
}
}
var valid30 = _errs169 === errors;
}
else {
var valid30 = true;
}
if(valid30){
if(data75.toClosed !== undefined){
let data79 = data75.toClosed;
const _errs171 = errors;
if(typeof data79 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/toClosed",schemaPath:"#/properties/states/items/properties/entered/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.entered.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.toClosed,data:data79}];
return false;
}
var valid30 = _errs171 === errors;
}
else {
var valid30 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8,schemaPath:"#/properties/states/items/properties/entered/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.entered.items.type,parentSchema:schema11.properties.states.items.properties.entered.items,data:data75}];
return false;
}
}
var valid29 = _errs163 === errors;
if(!valid29){
break;
}
}
}
}
var valid9 = _errs161 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.replies !== undefined){
let data80 = data15.replies;
const _errs173 = errors;
if(errors === _errs173){
if(Array.isArray(data80)){
var valid31 = true;
const len9 = data80.length;
for(let i9=0; i9<len9; i9++){
let data81 = data80[i9];
const _errs175 = errors;
if(errors === _errs175){
if(data81 && typeof data81 == "object" && !Array.isArray(data81)){
let missing18;
if((((((data81.from === undefined) && (missing18 = "from")) || ((data81.fromClosed === undefined) && (missing18 = "fromClosed"))) || ((data81.to === undefined) && (missing18 = "to"))) || ((data81.toClosed === undefined) && (missing18 = "toClosed"))) || ((data81.moment === undefined) && (missing18 = "moment"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9,schemaPath:"#/properties/states/items/properties/replies/items/required",keyword:"required",params:{missingProperty: missing18},schema:schema11.properties.states.items.properties.replies.items.required,parentSchema:schema11.properties.states.items.properties.replies.items,data:data81}];
return false;
}
else {
if(data81.from !== undefined){
let data82 = data81.from;
const _errs177 = errors;
if(errors === _errs177){
if(typeof data82 === "string"){
if(!pattern6.test(data82)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/from",schemaPath:"#/properties/states/items/properties/replies/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.from,data:data82}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/from",schemaPath:"#/properties/states/items/properties/replies/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.from,data:data82}];
return false;
}
}
var valid32 = _errs177 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data81.fromClosed !== undefined){
let data83 = data81.fromClosed;
const _errs179 = errors;
if(typeof data83 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/fromClosed",schemaPath:"#/properties/states/items/properties/replies/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.replies.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.fromClosed,data:data83}];
return false;
}
var valid32 = _errs179 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data81.to !== undefined){
let data84 = data81.to;
const _errs181 = errors;
if(errors === _errs181){
if(typeof data84 === "string"){
if(!pattern6.test(data84)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/to",schemaPath:"#/properties/states/items/properties/replies/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.to,data:data84}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/to",schemaPath:"#/properties/states/items/properties/replies/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.to,data:data84}];
return false;
}
}
var valid32 = _errs181 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data81.toClosed !== undefined){
let data85 = data81.toClosed;
const _errs183 = errors;
if(typeof data85 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/toClosed",schemaPath:"#/properties/states/items/properties/replies/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.replies.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.toClosed,data:data85}];
return false;
}
var valid32 = _errs183 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data81.transition !== undefined){
let data86 = data81.transition;
const _errs185 = errors;
if((!(((typeof data86 == "number") && (!(data86 % 1) && !isNaN(data86))) && (isFinite(data86)))) && (data86 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/transition",schemaPath:"#/properties/states/items/properties/replies/items/properties/transition/type",keyword:"type",params:{type: schema11.properties.states.items.properties.replies.items.properties.transition.type},schema:schema11.properties.states.items.properties.replies.items.properties.transition.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.transition,data:data86}];
return false;
}
if(errors === _errs185){
if((typeof data86 == "number") && (isFinite(data86))){
if(data86 < 0 || isNaN(data86)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/transition",schemaPath:"#/properties/states/items/properties/replies/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.replies.items.properties.transition,data:data86}];
return false;
}
}
}
var valid32 = _errs185 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data81.choice !== undefined){
let data87 = data81.choice;
const _errs187 = errors;
if((!(((typeof data87 == "number") && (!(data87 % 1) && !isNaN(data87))) && (isFinite(data87)))) && (data87 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/choice",schemaPath:"#/properties/states/items/properties/replies/items/properties/choice/type",keyword:"type",params:{type: schema11.properties.states.items.properties.replies.items.properties.choice.type},schema:schema11.properties.states.items.properties.replies.items.properties.choice.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.choice,data:data87}];
return false;
}
if(errors === _errs187){
if((typeof data87 == "number") && (isFinite(data87))){
if(data87 < 0 || isNaN(data87)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/choice",schemaPath:"#/properties/states/items/properties/replies/items/properties/choice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.replies.items.properties.choice,data:data87}];
return false;
}
}
}
var valid32 = _errs187 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data81.moment !== undefined){
let data88 = data81.moment;
const _errs189 = errors;
if(errors === _errs189){
if(data88 && typeof data88 == "object" && !Array.isArray(data88)){
const tag0 = data88.kind;
if(typeof tag0 == "string"){
if(tag0 === "now"){
const _errs192 = errors;
if(errors === _errs192){
if(data88 && typeof data88 == "object" && !Array.isArray(data88)){
let missing19;
if((data88.kind === undefined) && (missing19 = "kind")){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/0/required",keyword:"required",params:{missingProperty: missing19},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0],data:data88}];
return false;
}
else {
if(data88.kind !== undefined){
let data89 = data88.kind;
if("now" !== data89){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/0/properties/kind/const",keyword:"const",params:{allowedValue: "now"},schema:"now",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0].properties.kind,data:data89}];
return false;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/0/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0],data:data88}];
return false;
}
}
}
else if(tag0 === "at"){
const _errs195 = errors;
if(errors === _errs195){
if(data88 && typeof data88 == "object" && !Array.isArray(data88)){
let missing20;
if(((data88.kind === undefined) && (missing20 = "kind")) || ((data88.at === undefined) && (missing20 = "at"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/required",keyword:"required",params:{missingProperty: missing20},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1],data:data88}];
return false;
}
else {
if(data88.kind !== undefined){
let data90 = data88.kind;
const _errs197 = errors;
if("at" !== data90){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/properties/kind/const",keyword:"const",params:{allowedValue: "at"},schema:"at",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.kind,data:data90}];
return false;
}
var valid37 = _errs197 === errors;
}
else {
var valid37 = true;
}
if(valid37){
if(data88.at !== undefined){
let data91 = data88.at;
const _errs198 = errors;
if(errors === _errs198){
if(typeof data91 === "string"){
if(!pattern6.test(data91)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/properties/at/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.at,data:data91}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/properties/at/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.at.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.at,data:data91}];
return false;
}
}
var valid37 = _errs198 === errors;
}
else {
var valid37 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1],data:data88}];
return false;
}
}
}
else if(tag0 === "before"){
const _errs200 = errors;
if(errors === _errs200){
if(data88 && typeof data88 == "object" && !Array.isArray(data88)){
let missing21;
if(((((data88.kind === undefined) && (missing21 = "kind")) || ((data88.at === undefined) && (missing21 = "at"))) || ((data88.room === undefined) && (missing21 = "room"))) || ((data88.pace === undefined) && (missing21 = "pace"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/required",keyword:"required",params:{missingProperty: missing21},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data88}];
return false;
}
else {
if(data88.kind !== undefined){
let data92 = data88.kind;
const _errs202 = errors;
if(!((data92 === "before") || (data92 === "after"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/kind/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind,data:data92}];
return false;
}
var valid39 = _errs202 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data88.at !== undefined){
let data93 = data88.at;
const _errs203 = errors;
if(errors === _errs203){
if(typeof data93 === "string"){
if(!pattern6.test(data93)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data93}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data93}];
return false;
}
}
var valid39 = _errs203 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data88.room !== undefined){
let data94 = data88.room;
const _errs205 = errors;
if(errors === _errs205){
if(typeof data94 === "string"){
if(!pattern6.test(data94)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data94}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data94}];
return false;
}
}
var valid39 = _errs205 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data88.pace !== undefined){
let data95 = data88.pace;
const _errs207 = errors;
if(errors === _errs207){
if(typeof data95 === "string"){
if(!pattern6.test(data95)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data95}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data95}];
return false;
}
}
var valid39 = _errs207 === errors;
}
else {
var valid39 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data88}];
return false;
}
}
}
else if(tag0 === "after"){
const _errs209 = errors;
if(errors === _errs209){
if(data88 && typeof data88 == "object" && !Array.isArray(data88)){
let missing22;
if(((((data88.kind === undefined) && (missing22 = "kind")) || ((data88.at === undefined) && (missing22 = "at"))) || ((data88.room === undefined) && (missing22 = "room"))) || ((data88.pace === undefined) && (missing22 = "pace"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/required",keyword:"required",params:{missingProperty: missing22},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data88}];
return false;
}
else {
if(data88.kind !== undefined){
let data96 = data88.kind;
const _errs211 = errors;
if(!((data96 === "before") || (data96 === "after"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/kind/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind,data:data96}];
return false;
}
var valid41 = _errs211 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data88.at !== undefined){
let data97 = data88.at;
const _errs212 = errors;
if(errors === _errs212){
if(typeof data97 === "string"){
if(!pattern6.test(data97)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data97}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data97}];
return false;
}
}
var valid41 = _errs212 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data88.room !== undefined){
let data98 = data88.room;
const _errs214 = errors;
if(errors === _errs214){
if(typeof data98 === "string"){
if(!pattern6.test(data98)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data98}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data98}];
return false;
}
}
var valid41 = _errs214 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data88.pace !== undefined){
let data99 = data88.pace;
const _errs216 = errors;
if(errors === _errs216){
if(typeof data99 === "string"){
if(!pattern6.test(data99)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data99}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data99}];
return false;
}
}
var valid41 = _errs216 === errors;
}
else {
var valid41 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data88}];
return false;
}
}
}
else if(tag0 === "late"){
const _errs218 = errors;
if(errors === _errs218){
if(data88 && typeof data88 == "object" && !Array.isArray(data88)){
let missing23;
if((((data88.kind === undefined) && (missing23 = "kind")) || ((data88.after === undefined) && (missing23 = "after"))) || ((data88.rest === undefined) && (missing23 = "rest"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/required",keyword:"required",params:{missingProperty: missing23},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3],data:data88}];
return false;
}
else {
if(data88.kind !== undefined){
let data100 = data88.kind;
const _errs220 = errors;
if("late" !== data100){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/kind/const",keyword:"const",params:{allowedValue: "late"},schema:"late",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.kind,data:data100}];
return false;
}
var valid43 = _errs220 === errors;
}
else {
var valid43 = true;
}
if(valid43){
if(data88.after !== undefined){
let data101 = data88.after;
const _errs221 = errors;
if(errors === _errs221){
if(typeof data101 === "string"){
if(!pattern6.test(data101)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/after",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/after/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.after,data:data101}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/after",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/after/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.after.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.after,data:data101}];
return false;
}
}
var valid43 = _errs221 === errors;
}
else {
var valid43 = true;
}
if(valid43){
if(data88.rest !== undefined){
let data102 = data88.rest;
const _errs223 = errors;
if(errors === _errs223){
if(typeof data102 === "string"){
if(!pattern6.test(data102)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/rest",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/rest/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.rest,data:data102}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/rest",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/rest/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.rest.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.rest,data:data102}];
return false;
}
}
var valid43 = _errs223 === errors;
}
else {
var valid43 = true;
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3],data:data88}];
return false;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/discriminator",keyword:"discriminator",params:{error: "mapping", tag: "kind", tagValue: tag0},schema:schema11.properties.states.items.properties.replies.items.properties.moment.discriminator,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment,data:data88}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/discriminator",keyword:"discriminator",params:{error: "tag", tag: "kind", tagValue: tag0},schema:schema11.properties.states.items.properties.replies.items.properties.moment.discriminator,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment,data:data88}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment,data:data88}];
return false;
}
}
var valid32 = _errs189 === errors;
}
else {
var valid32 = true;
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9,schemaPath:"#/properties/states/items/properties/replies/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.type,parentSchema:schema11.properties.states.items.properties.replies.items,data:data81}];
return false;
}
}
var valid31 = _errs175 === errors;
if(!valid31){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies",schemaPath:"#/properties/states/items/properties/replies/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.replies.type,parentSchema:schema11.properties.states.items.properties.replies,data:data80}];
return false;
}
}
var valid9 = _errs173 === errors;
}
else {
var valid9 = true;
}
}
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.type,parentSchema:schema11.properties.states.items,data:data15}];
return false;
}
}
var valid8 = _errs37 === errors;
if(!valid8){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states",schemaPath:"#/properties/states/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.type,parentSchema:schema11.properties.states,data:data14}];
return false;
}
}
var valid0 = _errs35 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema11.type,parentSchema:schema11,data}];
return false;
}
}
validate10.errors = vErrors;
return errors === 0;
}

export const validateRules: ValidateFunction = validate11;
const schema12 = {"type":"object","required":["version","kind","clocks","start","controller","states"],"properties":{"version":{"const":1},"kind":{"const":"rules"},"objective":{"type":["string","null"],"enum":["safe","keep"]},"tick":{"type":["object","null"],"required":["clock","length"],"properties":{"clock":{"type":"string"},"length":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"clocks":{"type":"array","items":{"type":"string"}},"start":{"type":"object","required":["location"],"properties":{"location":{"type":"string"}}},"controller":{"type":"object","required":["promise"],"properties":{"promise":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"states":{"type":"array","items":{"type":"object","required":["location","rate","transitions","rules"],"properties":{"location":{"type":"string"},"rate":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"finalCost":{"anyOf":[{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]},"transitions":{"type":"array","items":{"type":"object","required":["line","to","cost","resets"],"properties":{"transition":{"type":["integer","null"],"minimum":0},"edges":{"type":["array","null"],"items":{"type":"object","required":["process","from","to","line"],"properties":{"process":{"type":"string"},"from":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"name":{"type":["string","null"]}}}},"channel":{"type":["string","null"]},"name":{"type":["string","null"]},"line":{"type":"integer","minimum":1},"to":{"type":"object","required":["location"],"properties":{"location":{"type":"string"}}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"resets":{"type":"array","items":{"type":"string"}}}}},"rules":{"type":"array","items":{"type":"object","required":["when","until"],"properties":{"when":{"type":"array","items":{"type":"object","required":["constant","clocks","budget","strict"],"properties":{"constant":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"clocks":{"type":"array","items":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}},"budget":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"strict":{"type":"boolean"}}}},"idle":{"type":["boolean","null"]},"until":{"type":"array","items":{"type":"object","required":["constant","clocks","budget","strict"],"properties":{"constant":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"clocks":{"type":"array","items":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}},"budget":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"strict":{"type":"boolean"}}}},"transition":{"type":["integer","null"],"minimum":0},"choice":{"type":["integer","null"],"minimum":0}}}}}}}}};

function validate11(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((((data.version === undefined) && (missing0 = "version")) || ((data.kind === undefined) && (missing0 = "kind"))) || ((data.clocks === undefined) && (missing0 = "clocks"))) || ((data.start === undefined) && (missing0 = "start"))) || ((data.controller === undefined) && (missing0 = "controller"))) || ((data.states === undefined) && (missing0 = "states"))){
validate11.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},schema:schema12.required,parentSchema:schema12,data}];
return false;
}
else {
if(data.version !== undefined){
let data0 = data.version;
const _errs1 = errors;
if(1 !== data0){
validate11.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},schema:1,parentSchema:schema12.properties.version,data:data0}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.kind !== undefined){
let data1 = data.kind;
const _errs2 = errors;
if("rules" !== data1){
validate11.errors = [{instancePath:instancePath+"/kind",schemaPath:"#/properties/kind/const",keyword:"const",params:{allowedValue: "rules"},schema:"rules",parentSchema:schema12.properties.kind,data:data1}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.objective !== undefined){
let data2 = data.objective;
const _errs3 = errors;
if((typeof data2 !== "string") && (data2 !== null)){
validate11.errors = [{instancePath:instancePath+"/objective",schemaPath:"#/properties/objective/type",keyword:"type",params:{type: schema12.properties.objective.type},schema:schema12.properties.objective.type,parentSchema:schema12.properties.objective,data:data2}];
return false;
}
if(!((data2 === "safe") || (data2 === "keep"))){
validate11.errors = [{instancePath:instancePath+"/objective",schemaPath:"#/properties/objective/enum",keyword:"enum",params:{allowedValues: schema12.properties.objective.enum},schema:schema12.properties.objective.enum,parentSchema:schema12.properties.objective,data:data2}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.tick !== undefined){
let data3 = data.tick;
const _errs5 = errors;
if((!(data3 && typeof data3 == "object" && !Array.isArray(data3))) && (data3 !== null)){
validate11.errors = [{instancePath:instancePath+"/tick",schemaPath:"#/properties/tick/type",keyword:"type",params:{type: schema12.properties.tick.type},schema:schema12.properties.tick.type,parentSchema:schema12.properties.tick,data:data3}];
return false;
}
if(errors === _errs5){
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
let missing1;
if(((data3.clock === undefined) && (missing1 = "clock")) || ((data3.length === undefined) && (missing1 = "length"))){
validate11.errors = [{instancePath:instancePath+"/tick",schemaPath:"#/properties/tick/required",keyword:"required",params:{missingProperty: missing1},schema:schema12.properties.tick.required,parentSchema:schema12.properties.tick,data:data3}];
return false;
}
else {
if(data3.clock !== undefined){
let data4 = data3.clock;
const _errs7 = errors;
if(typeof data4 !== "string"){
validate11.errors = [{instancePath:instancePath+"/tick/clock",schemaPath:"#/properties/tick/properties/clock/type",keyword:"type",params:{type: "string"},schema:schema12.properties.tick.properties.clock.type,parentSchema:schema12.properties.tick.properties.clock,data:data4}];
return false;
}
var valid1 = _errs7 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data3.length !== undefined){
let data5 = data3.length;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data5 === "string"){
if(!pattern1.test(data5)){
validate11.errors = [{instancePath:instancePath+"/tick/length",schemaPath:"#/properties/tick/properties/length/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.tick.properties.length,data:data5}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/tick/length",schemaPath:"#/properties/tick/properties/length/type",keyword:"type",params:{type: "string"},schema:schema12.properties.tick.properties.length.type,parentSchema:schema12.properties.tick.properties.length,data:data5}];
return false;
}
}
var valid1 = _errs9 === errors;
}
else {
var valid1 = true;
}
}
}
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.clocks !== undefined){
let data6 = data.clocks;
const _errs11 = errors;
if(errors === _errs11){
if(Array.isArray(data6)){
var valid2 = true;
const len0 = data6.length;
for(let i0=0; i0<len0; i0++){
let data7 = data6[i0];
const _errs13 = errors;
if(typeof data7 !== "string"){
validate11.errors = [{instancePath:instancePath+"/clocks/" + i0,schemaPath:"#/properties/clocks/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.clocks.items.type,parentSchema:schema12.properties.clocks.items,data:data7}];
return false;
}
var valid2 = _errs13 === errors;
if(!valid2){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/clocks",schemaPath:"#/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.clocks.type,parentSchema:schema12.properties.clocks,data:data6}];
return false;
}
}
var valid0 = _errs11 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.start !== undefined){
let data8 = data.start;
const _errs15 = errors;
if(errors === _errs15){
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
let missing2;
if((data8.location === undefined) && (missing2 = "location")){
validate11.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/required",keyword:"required",params:{missingProperty: missing2},schema:schema12.properties.start.required,parentSchema:schema12.properties.start,data:data8}];
return false;
}
else {
if(data8.location !== undefined){
let data9 = data8.location;
if(typeof data9 !== "string"){
validate11.errors = [{instancePath:instancePath+"/start/location",schemaPath:"#/properties/start/properties/location/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.location.type,parentSchema:schema12.properties.start.properties.location,data:data9}];
return false;
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/type",keyword:"type",params:{type: "object"},schema:schema12.properties.start.type,parentSchema:schema12.properties.start,data:data8}];
return false;
}
}
var valid0 = _errs15 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.controller !== undefined){
let data10 = data.controller;
const _errs19 = errors;
if(errors === _errs19){
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
let missing3;
if((data10.promise === undefined) && (missing3 = "promise")){
validate11.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/required",keyword:"required",params:{missingProperty: missing3},schema:schema12.properties.controller.required,parentSchema:schema12.properties.controller,data:data10}];
return false;
}
else {
if(data10.promise !== undefined){
let data11 = data10.promise;
const _errs21 = errors;
if(errors === _errs21){
if(typeof data11 === "string"){
if(!pattern6.test(data11)){
validate11.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.controller.properties.promise,data:data11}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/type",keyword:"type",params:{type: "string"},schema:schema12.properties.controller.properties.promise.type,parentSchema:schema12.properties.controller.properties.promise,data:data11}];
return false;
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/type",keyword:"type",params:{type: "object"},schema:schema12.properties.controller.type,parentSchema:schema12.properties.controller,data:data10}];
return false;
}
}
var valid0 = _errs19 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.states !== undefined){
let data12 = data.states;
const _errs23 = errors;
if(errors === _errs23){
if(Array.isArray(data12)){
var valid5 = true;
const len1 = data12.length;
for(let i1=0; i1<len1; i1++){
let data13 = data12[i1];
const _errs25 = errors;
if(errors === _errs25){
if(data13 && typeof data13 == "object" && !Array.isArray(data13)){
let missing4;
if(((((data13.location === undefined) && (missing4 = "location")) || ((data13.rate === undefined) && (missing4 = "rate"))) || ((data13.transitions === undefined) && (missing4 = "transitions"))) || ((data13.rules === undefined) && (missing4 = "rules"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/required",keyword:"required",params:{missingProperty: missing4},schema:schema12.properties.states.items.required,parentSchema:schema12.properties.states.items,data:data13}];
return false;
}
else {
if(data13.location !== undefined){
let data14 = data13.location;
const _errs27 = errors;
if(typeof data14 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/location",schemaPath:"#/properties/states/items/properties/location/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.location.type,parentSchema:schema12.properties.states.items.properties.location,data:data14}];
return false;
}
var valid6 = _errs27 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data13.rate !== undefined){
let data15 = data13.rate;
const _errs29 = errors;
if(errors === _errs29){
if(typeof data15 === "string"){
if(!pattern0.test(data15)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rate,data:data15}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rate.type,parentSchema:schema12.properties.states.items.properties.rate,data:data15}];
return false;
}
}
var valid6 = _errs29 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data13.finalCost !== undefined){
let data16 = data13.finalCost;
const _errs31 = errors;
const _errs32 = errors;
let valid7 = false;
const _errs33 = errors;
if(errors === _errs33){
if(typeof data16 === "string"){
if(!pattern0.test(data16)){
const err0 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.finalCost.anyOf[0],data:data16};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.finalCost.anyOf[0].type,parentSchema:schema12.properties.states.items.properties.finalCost.anyOf[0],data:data16};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs33 === errors;
valid7 = valid7 || _valid0;
if(!valid7){
const _errs35 = errors;
if(data16 !== null){
const err2 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema12.properties.states.items.properties.finalCost.anyOf[1].type,parentSchema:schema12.properties.states.items.properties.finalCost.anyOf[1],data:data16};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs35 === errors;
valid7 = valid7 || _valid0;
}
if(!valid7){
const err3 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.states.items.properties.finalCost.anyOf,parentSchema:schema12.properties.states.items.properties.finalCost,data:data16};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs32;
if(vErrors !== null){
if(_errs32){
vErrors.length = _errs32;
}
else {
vErrors = null;
}
}
}
var valid6 = _errs31 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data13.transitions !== undefined){
let data17 = data13.transitions;
const _errs37 = errors;
if(errors === _errs37){
if(Array.isArray(data17)){
var valid8 = true;
const len2 = data17.length;
for(let i2=0; i2<len2; i2++){
let data18 = data17[i2];
const _errs39 = errors;
if(errors === _errs39){
if(data18 && typeof data18 == "object" && !Array.isArray(data18)){
let missing5;
if(((((data18.line === undefined) && (missing5 = "line")) || ((data18.to === undefined) && (missing5 = "to"))) || ((data18.cost === undefined) && (missing5 = "cost"))) || ((data18.resets === undefined) && (missing5 = "resets"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2,schemaPath:"#/properties/states/items/properties/transitions/items/required",keyword:"required",params:{missingProperty: missing5},schema:schema12.properties.states.items.properties.transitions.items.required,parentSchema:schema12.properties.states.items.properties.transitions.items,data:data18}];
return false;
}
else {
if(data18.transition !== undefined){
let data19 = data18.transition;
const _errs41 = errors;
if((!(((typeof data19 == "number") && (!(data19 % 1) && !isNaN(data19))) && (isFinite(data19)))) && (data19 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/type",keyword:"type",params:{type: schema12.properties.states.items.properties.transitions.items.properties.transition.type},schema:schema12.properties.states.items.properties.transitions.items.properties.transition.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.transition,data:data19}];
return false;
}
if(errors === _errs41){
if((typeof data19 == "number") && (isFinite(data19))){
if(data19 < 0 || isNaN(data19)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.transition,data:data19}];
return false;
}
}
}
var valid9 = _errs41 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data18.edges !== undefined){
let data20 = data18.edges;
const _errs43 = errors;
if((!(Array.isArray(data20))) && (data20 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/type",keyword:"type",params:{type: schema12.properties.states.items.properties.transitions.items.properties.edges.type},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges,data:data20}];
return false;
}
if(errors === _errs43){
if(Array.isArray(data20)){
var valid10 = true;
const len3 = data20.length;
for(let i3=0; i3<len3; i3++){
let data21 = data20[i3];
const _errs45 = errors;
if(errors === _errs45){
if(data21 && typeof data21 == "object" && !Array.isArray(data21)){
let missing6;
if(((((data21.process === undefined) && (missing6 = "process")) || ((data21.from === undefined) && (missing6 = "from"))) || ((data21.to === undefined) && (missing6 = "to"))) || ((data21.line === undefined) && (missing6 = "line"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/required",keyword:"required",params:{missingProperty: missing6},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.required,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items,data:data21}];
return false;
}
else {
if(data21.process !== undefined){
let data22 = data21.process;
const _errs47 = errors;
if(typeof data22 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/process",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/process/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.process.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.process,data:data22}];
return false;
}
var valid11 = _errs47 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data21.from !== undefined){
let data23 = data21.from;
const _errs49 = errors;
if(typeof data23 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/from",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.from.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.from,data:data23}];
return false;
}
var valid11 = _errs49 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data21.to !== undefined){
let data24 = data21.to;
const _errs51 = errors;
if(typeof data24 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.to.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.to,data:data24}];
return false;
}
var valid11 = _errs51 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data21.line !== undefined){
let data25 = data21.line;
const _errs53 = errors;
if(!(((typeof data25 == "number") && (!(data25 % 1) && !isNaN(data25))) && (isFinite(data25)))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.line.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data25}];
return false;
}
if(errors === _errs53){
if((typeof data25 == "number") && (isFinite(data25))){
if(data25 < 1 || isNaN(data25)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data25}];
return false;
}
}
}
var valid11 = _errs53 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data21.name !== undefined){
let data26 = data21.name;
const _errs55 = errors;
if((typeof data26 !== "string") && (data26 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/name/type",keyword:"type",params:{type: schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.name.type},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.name.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.name,data:data26}];
return false;
}
var valid11 = _errs55 === errors;
}
else {
var valid11 = true;
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items,data:data21}];
return false;
}
}
var valid10 = _errs45 === errors;
if(!valid10){
break;
}
}
}
}
var valid9 = _errs43 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data18.channel !== undefined){
let data27 = data18.channel;
const _errs57 = errors;
if((typeof data27 !== "string") && (data27 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/channel",schemaPath:"#/properties/states/items/properties/transitions/items/properties/channel/type",keyword:"type",params:{type: schema12.properties.states.items.properties.transitions.items.properties.channel.type},schema:schema12.properties.states.items.properties.transitions.items.properties.channel.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.channel,data:data27}];
return false;
}
var valid9 = _errs57 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data18.name !== undefined){
let data28 = data18.name;
const _errs59 = errors;
if((typeof data28 !== "string") && (data28 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/name/type",keyword:"type",params:{type: schema12.properties.states.items.properties.transitions.items.properties.name.type},schema:schema12.properties.states.items.properties.transitions.items.properties.name.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.name,data:data28}];
return false;
}
var valid9 = _errs59 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data18.line !== undefined){
let data29 = data18.line;
const _errs61 = errors;
if(!(((typeof data29 == "number") && (!(data29 % 1) && !isNaN(data29))) && (isFinite(data29)))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema12.properties.states.items.properties.transitions.items.properties.line.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.line,data:data29}];
return false;
}
if(errors === _errs61){
if((typeof data29 == "number") && (isFinite(data29))){
if(data29 < 1 || isNaN(data29)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.line,data:data29}];
return false;
}
}
}
var valid9 = _errs61 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data18.to !== undefined){
let data30 = data18.to;
const _errs63 = errors;
if(errors === _errs63){
if(data30 && typeof data30 == "object" && !Array.isArray(data30)){
let missing7;
if((data30.location === undefined) && (missing7 = "location")){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/required",keyword:"required",params:{missingProperty: missing7},schema:schema12.properties.states.items.properties.transitions.items.properties.to.required,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to,data:data30}];
return false;
}
else {
if(data30.location !== undefined){
let data31 = data30.location;
if(typeof data31 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/location",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/location/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.location.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.location,data:data31}];
return false;
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to,data:data30}];
return false;
}
}
var valid9 = _errs63 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data18.cost !== undefined){
let data32 = data18.cost;
const _errs67 = errors;
if(errors === _errs67){
if(typeof data32 === "string"){
if(!pattern0.test(data32)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.transitions.items.properties.cost,data:data32}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.cost.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.cost,data:data32}];
return false;
}
}
var valid9 = _errs67 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data18.resets !== undefined){
let data33 = data18.resets;
const _errs69 = errors;
if(errors === _errs69){
if(Array.isArray(data33)){
var valid13 = true;
const len4 = data33.length;
for(let i4=0; i4<len4; i4++){
let data34 = data33[i4];
const _errs71 = errors;
if(typeof data34 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/resets/" + i4,schemaPath:"#/properties/states/items/properties/transitions/items/properties/resets/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.resets.items.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.resets.items,data:data34}];
return false;
}
var valid13 = _errs71 === errors;
if(!valid13){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/resets",schemaPath:"#/properties/states/items/properties/transitions/items/properties/resets/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.transitions.items.properties.resets.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.resets,data:data33}];
return false;
}
}
var valid9 = _errs69 === errors;
}
else {
var valid9 = true;
}
}
}
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2,schemaPath:"#/properties/states/items/properties/transitions/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.type,parentSchema:schema12.properties.states.items.properties.transitions.items,data:data18}];
return false;
}
}
var valid8 = _errs39 === errors;
if(!valid8){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions",schemaPath:"#/properties/states/items/properties/transitions/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.transitions.type,parentSchema:schema12.properties.states.items.properties.transitions,data:data17}];
return false;
}
}
var valid6 = _errs37 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data13.rules !== undefined){
let data35 = data13.rules;
const _errs73 = errors;
if(errors === _errs73){
if(Array.isArray(data35)){
var valid14 = true;
const len5 = data35.length;
for(let i5=0; i5<len5; i5++){
let data36 = data35[i5];
const _errs75 = errors;
if(errors === _errs75){
if(data36 && typeof data36 == "object" && !Array.isArray(data36)){
let missing8;
if(((data36.when === undefined) && (missing8 = "when")) || ((data36.until === undefined) && (missing8 = "until"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5,schemaPath:"#/properties/states/items/properties/rules/items/required",keyword:"required",params:{missingProperty: missing8},schema:schema12.properties.states.items.properties.rules.items.required,parentSchema:schema12.properties.states.items.properties.rules.items,data:data36}];
return false;
}
else {
if(data36.when !== undefined){
let data37 = data36.when;
const _errs77 = errors;
if(errors === _errs77){
if(Array.isArray(data37)){
var valid16 = true;
const len6 = data37.length;
for(let i6=0; i6<len6; i6++){
let data38 = data37[i6];
const _errs79 = errors;
if(errors === _errs79){
if(data38 && typeof data38 == "object" && !Array.isArray(data38)){
let missing9;
if(((((data38.constant === undefined) && (missing9 = "constant")) || ((data38.clocks === undefined) && (missing9 = "clocks"))) || ((data38.budget === undefined) && (missing9 = "budget"))) || ((data38.strict === undefined) && (missing9 = "strict"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/required",keyword:"required",params:{missingProperty: missing9},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.required,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items,data:data38}];
return false;
}
else {
if(data38.constant !== undefined){
let data39 = data38.constant;
const _errs81 = errors;
if(errors === _errs81){
if(typeof data39 === "string"){
if(!pattern0.test(data39)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/constant/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.constant,data:data39}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/constant/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.constant.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.constant,data:data39}];
return false;
}
}
var valid17 = _errs81 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data38.clocks !== undefined){
let data40 = data38.clocks;
const _errs83 = errors;
if(errors === _errs83){
if(Array.isArray(data40)){
var valid18 = true;
const len7 = data40.length;
for(let i7=0; i7<len7; i7++){
let data41 = data40[i7];
const _errs85 = errors;
if(errors === _errs85){
if(typeof data41 === "string"){
if(!pattern0.test(data41)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/clocks/" + i7,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/clocks/items/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.items,data:data41}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/clocks/" + i7,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/clocks/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.items,data:data41}];
return false;
}
}
var valid18 = _errs85 === errors;
if(!valid18){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/clocks",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks,data:data40}];
return false;
}
}
var valid17 = _errs83 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data38.budget !== undefined){
let data42 = data38.budget;
const _errs87 = errors;
if(errors === _errs87){
if(typeof data42 === "string"){
if(!pattern0.test(data42)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/budget/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.budget,data:data42}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/budget/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.budget.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.budget,data:data42}];
return false;
}
}
var valid17 = _errs87 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data38.strict !== undefined){
let data43 = data38.strict;
const _errs89 = errors;
if(typeof data43 !== "boolean"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/strict",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/strict/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.strict.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.strict,data:data43}];
return false;
}
var valid17 = _errs89 === errors;
}
else {
var valid17 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items,data:data38}];
return false;
}
}
var valid16 = _errs79 === errors;
if(!valid16){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.when.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when,data:data37}];
return false;
}
}
var valid15 = _errs77 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data36.idle !== undefined){
let data44 = data36.idle;
const _errs91 = errors;
if((typeof data44 !== "boolean") && (data44 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/idle",schemaPath:"#/properties/states/items/properties/rules/items/properties/idle/type",keyword:"type",params:{type: schema12.properties.states.items.properties.rules.items.properties.idle.type},schema:schema12.properties.states.items.properties.rules.items.properties.idle.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.idle,data:data44}];
return false;
}
var valid15 = _errs91 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data36.until !== undefined){
let data45 = data36.until;
const _errs93 = errors;
if(errors === _errs93){
if(Array.isArray(data45)){
var valid19 = true;
const len8 = data45.length;
for(let i8=0; i8<len8; i8++){
let data46 = data45[i8];
const _errs95 = errors;
if(errors === _errs95){
if(data46 && typeof data46 == "object" && !Array.isArray(data46)){
let missing10;
if(((((data46.constant === undefined) && (missing10 = "constant")) || ((data46.clocks === undefined) && (missing10 = "clocks"))) || ((data46.budget === undefined) && (missing10 = "budget"))) || ((data46.strict === undefined) && (missing10 = "strict"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/required",keyword:"required",params:{missingProperty: missing10},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.required,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items,data:data46}];
return false;
}
else {
if(data46.constant !== undefined){
let data47 = data46.constant;
const _errs97 = errors;
if(errors === _errs97){
if(typeof data47 === "string"){
if(!pattern0.test(data47)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/constant/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.constant,data:data47}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/constant/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.constant.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.constant,data:data47}];
return false;
}
}
var valid20 = _errs97 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data46.clocks !== undefined){
let data48 = data46.clocks;
const _errs99 = errors;
if(errors === _errs99){
if(Array.isArray(data48)){
var valid21 = true;
const len9 = data48.length;
for(let i9=0; i9<len9; i9++){
let data49 = data48[i9];
const _errs101 = errors;
if(errors === _errs101){
if(typeof data49 === "string"){
if(!pattern0.test(data49)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/clocks/" + i9,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/clocks/items/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.items,data:data49}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/clocks/" + i9,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/clocks/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.items,data:data49}];
return false;
}
}
var valid21 = _errs101 === errors;
if(!valid21){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/clocks",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks,data:data48}];
return false;
}
}
var valid20 = _errs99 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data46.budget !== undefined){
let data50 = data46.budget;
const _errs103 = errors;
if(errors === _errs103){
if(typeof data50 === "string"){
if(!pattern0.test(data50)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/budget/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.budget,data:data50}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/budget/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.budget.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.budget,data:data50}];
return false;
}
}
var valid20 = _errs103 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data46.strict !== undefined){
let data51 = data46.strict;
const _errs105 = errors;
if(typeof data51 !== "boolean"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/strict",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/strict/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.strict.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.strict,data:data51}];
return false;
}
var valid20 = _errs105 === errors;
}
else {
var valid20 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items,data:data46}];
return false;
}
}
var valid19 = _errs95 === errors;
if(!valid19){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.until.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until,data:data45}];
return false;
}
}
var valid15 = _errs93 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data36.transition !== undefined){
let data52 = data36.transition;
const _errs107 = errors;
if((!(((typeof data52 == "number") && (!(data52 % 1) && !isNaN(data52))) && (isFinite(data52)))) && (data52 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/transition",schemaPath:"#/properties/states/items/properties/rules/items/properties/transition/type",keyword:"type",params:{type: schema12.properties.states.items.properties.rules.items.properties.transition.type},schema:schema12.properties.states.items.properties.rules.items.properties.transition.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.transition,data:data52}];
return false;
}
if(errors === _errs107){
if((typeof data52 == "number") && (isFinite(data52))){
if(data52 < 0 || isNaN(data52)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/transition",schemaPath:"#/properties/states/items/properties/rules/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.states.items.properties.rules.items.properties.transition,data:data52}];
return false;
}
}
}
var valid15 = _errs107 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data36.choice !== undefined){
let data53 = data36.choice;
const _errs109 = errors;
if((!(((typeof data53 == "number") && (!(data53 % 1) && !isNaN(data53))) && (isFinite(data53)))) && (data53 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/choice",schemaPath:"#/properties/states/items/properties/rules/items/properties/choice/type",keyword:"type",params:{type: schema12.properties.states.items.properties.rules.items.properties.choice.type},schema:schema12.properties.states.items.properties.rules.items.properties.choice.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.choice,data:data53}];
return false;
}
if(errors === _errs109){
if((typeof data53 == "number") && (isFinite(data53))){
if(data53 < 0 || isNaN(data53)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/choice",schemaPath:"#/properties/states/items/properties/rules/items/properties/choice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.states.items.properties.rules.items.properties.choice,data:data53}];
return false;
}
}
}
var valid15 = _errs109 === errors;
}
else {
var valid15 = true;
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5,schemaPath:"#/properties/states/items/properties/rules/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.rules.items.type,parentSchema:schema12.properties.states.items.properties.rules.items,data:data36}];
return false;
}
}
var valid14 = _errs75 === errors;
if(!valid14){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules",schemaPath:"#/properties/states/items/properties/rules/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.type,parentSchema:schema12.properties.states.items.properties.rules,data:data35}];
return false;
}
}
var valid6 = _errs73 === errors;
}
else {
var valid6 = true;
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.type,parentSchema:schema12.properties.states.items,data:data13}];
return false;
}
}
var valid5 = _errs25 === errors;
if(!valid5){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states",schemaPath:"#/properties/states/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.type,parentSchema:schema12.properties.states,data:data12}];
return false;
}
}
var valid0 = _errs23 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema12.type,parentSchema:schema12,data}];
return false;
}
}
validate11.errors = vErrors;
return errors === 0;
}
